/**
 * Java. Start at {@code JavaLanguage}, which makes a {@code JvmProgram}. A {@code ProgramHost} runs
 * that again and again in one child process, with the {@code RuntimeJar} on its boot class path.
 * The {@code ProcessRewriter} keeps a program from ending that process. {@code StackTraces} tell
 * where a program crashed or stalled.
 *
 * <p>For coverage, a {@code CountingRewriter} makes the {@code CountedClasses}. They run in a
 * {@code CountingHost}, or for a library in this process, as a {@code CountedSolver}.
 *
 * <p>A {@code JvmShadow} runs in a {@code ShadowHost}. There the {@code ClassRewriter} is an agent
 * that sees each class as it loads, and a {@code MethodRewriter} turns floating-point instructions
 * into calls of the runtime. {@code JdkCalls} says what becomes of a handle that goes to the JDK.
 */
package dev.plumbline.crosscheck.lang.jvm;
