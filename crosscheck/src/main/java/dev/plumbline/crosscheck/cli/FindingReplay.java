package dev.plumbline.crosscheck.cli;

import dev.plumbline.crosscheck.cli.option.GivenOptions;
import dev.plumbline.crosscheck.fuzz.store.FindingFolder;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Model.CommandSpec;

/**
 * The arguments with which {@code check} judges a saved finding again. The question and the error
 * that is allowed come from its note, unless the user gives others. A folder may come from
 * anywhere, so a program that a note names is never run: the user has to name it.
 */
record FindingReplay(CommandSpec verb) {
  private static final List<String> PROGRAM = List.of("--command", "--source");
  private static final List<String> PROTOCOL = List.of("--stream", "--command-input");

  /** A flag that the user gives replaces all of its group. */
  private static final List<List<String>> QUESTION =
      List.of(
          List.of("--op", "--preset"),
          List.of("--rbox"),
          List.of("--template"),
          List.of("--snap"),
          List.of("--as-float", "--as-double"),
          List.of("--tolerance", "--rel-tol", "--abs-tol", "--preset"),
          List.of("--answer-fill"),
          List.of("--require-valid"));

  /**
   * The note on a case, or an empty one for a file that the user put there.
   *
   * @throws Refusal if a saved finding has lost its note, and the user names no operation
   */
  Note noteOn(Path file, FindingFolder folder, Console console) {
    Optional<Note> note = folder.noteOn(file);
    boolean lost = note.isEmpty() && FindingFolder.isNamedAsSaved(file);
    if (lost && !GivenOptions.of(verb).hasAny(List.of("--op"))) {
      throw new Refusal(
          "has lost its note, which said what to check; give --op, and any other options that it was found with");
    }
    if (lost || (note.isEmpty() && folder.hasNotes())) {
      console.warn(
          file + ": has no note, so it is judged by the options given, and else by the defaults");
    }
    return note.orElse(Note.EMPTY);
  }

  /**
   * The options, without the file.
   *
   * @throws Refusal if the finding is of a program, and the user names no solver
   */
  List<String> options(Note note) {
    GivenOptions user = GivenOptions.of(verb);
    List<String> replay = ShellLine.words(note.get("replay"));
    // The self-test's findings are replayed by fuzz, whose options do not bear on one case.
    List<String> question = replay.contains("--self") ? List.of("--op", note.get("op")) : replay;
    GivenOptions stored = GivenOptions.among(question, verb);
    List<List<String>> groups = new ArrayList<>(QUESTION);
    groups.addAll(solverGroups(user, stored));
    List<String> words =
        new ArrayList<>(
            stored.words(
                flag ->
                    groups.stream()
                        .anyMatch(group -> group.contains(flag) && !user.hasAny(group))));
    words.addAll(user.words(flag -> true));
    return words;
  }

  /** What a note says of its solver holds only for a solver of the same sort. */
  private static List<List<String>> solverGroups(GivenOptions user, GivenOptions stored) {
    if (user.hasAny(PROGRAM)) {
      return stored.hasAny(PROGRAM)
          ? List.of(PROTOCOL, List.of("--answer-field"), List.of("--timeout"), List.of("--compare"))
          : List.of();
    }
    List<String> named = user.values().get("--solver");
    if (named == null && stored.hasAny(PROGRAM)) {
      throw new Refusal(
          "is a finding of your own program, which is run only if you name it with --command or --source");
    }
    return named == null || named.equals(stored.values().get("--solver"))
        ? List.of(List.of("--solver"), List.of("--eps"), List.of("--compare"))
        : List.of();
  }
}
