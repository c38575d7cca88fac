/**
 * The user's own program, in another process. Start at {@code CommandSolver}, which runs a {@code
 * Program}.
 *
 * <p>A program that runs once for each case leaves a {@code CommandResult}. One that stays running
 * is a {@code StreamedProcess}, and {@code StreamProtocol} keeps its lines in step with the cases.
 * Either way it is a {@code ChildProcess}, whose leftovers go to the {@code GroupKiller}. A {@code
 * PipeTail} collects what it prints, and {@code CrashReader} finds the line that says why it died.
 * {@code ShellLine} joins and splits the words of a command. A {@code Validator} is a command that
 * says whether an input is legal.
 *
 * <p>For many runs of a whole program, a {@code ServerPool} keeps each {@code ProgramServer}, whose
 * files are in a {@code ScratchFolder}.
 */
package dev.plumbline.crosscheck.solver.command;
