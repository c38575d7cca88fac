/**
 * The program under test, where its code is at hand. Only the packages below this one know a
 * language.
 *
 * <p>Start at {@code Sources}, which a {@code Language} makes into a {@code Build}. A {@code
 * SourceSolver} runs that, and for a search it uses the {@code BuildServers}, whose counts are
 * those of an {@code EdgeTable}. Any {@code SolverWithCode} has {@code Code}, which can run under
 * the shadow, and knows the {@code SourceText} of its files. It can also tell each {@code Incident}
 * of a run.
 *
 * <p>A {@code SystemCompiler} is one tool, which may end in a {@code CompileError}. The {@code
 * BuildCache} keeps a build until a file that went into it changes.
 */
package dev.plumbline.crosscheck.lang;
