/**
 * C and C++. Start at {@code CLanguage}, which finds a {@code Compilation} that the user's compiler
 * takes, and makes a {@code NativeProgram}. For many runs, {@code server.c} forks that. A {@code
 * SanitizedProgram} tells where it goes wrong.
 *
 * <p>To instrument it, {@code Clang} emits an {@code LlvmModule} for each source, perhaps after a
 * {@code ConstexprPatch}. {@code DebugLines} gives the line of each instruction. For coverage, the
 * {@code BranchRewriter} adds calls of {@code counts.c}.
 *
 * <p>For a {@code NativeShadow}, each {@code ModuleRewriter} has a {@code FunctionRewriter} turn
 * floating-point instructions into calls of {@code runtime.c}, where each {@code FloatType} has its
 * own functions. They share a {@code ProgramRewriter}, whose {@code LiteralTable} gives constants
 * their handles. An {@code IntegerWatch} reports what may hide a rounding among the integers.
 */
package dev.plumbline.crosscheck.lang.c;
