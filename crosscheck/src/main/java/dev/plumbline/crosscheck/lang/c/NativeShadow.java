package dev.plumbline.crosscheck.lang.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.crosscheck.lang.BuildCache;
import dev.plumbline.crosscheck.lang.CompileError;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.shadow.Constant;
import dev.plumbline.crosscheck.shadow.EngineSocket;
import dev.plumbline.crosscheck.shadow.Experiment;
import dev.plumbline.crosscheck.shadow.ShadowEngine;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.ShadowProgram;
import dev.plumbline.crosscheck.shadow.ShadowRun;
import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A program in C or C++ under the shadow. Each run is a process.
 *
 * @param fusion which product of a sum the runtime fuses with it: none, the first or the second
 */
record NativeShadow(
    NativeProgram plain, Path executable, int fusion, Operation operation, Duration timeout)
    implements ShadowProgram {

  /**
   * Builds it, unless that has been done.
   *
   * @throws ShadowLimit if it cannot be built
   */
  static NativeShadow of(
      NativeProgram plain, Clang.Modules modules, Operation operation, Duration timeout) {
    String runtime = new String(BuildCache.resource(NativeShadow.class, "runtime.c"), ISO_8859_1);
    List<String> versions =
        BuildCache.versions(
            List.of(
                ProgramRewriter.class,
                ModuleRewriter.class,
                FunctionRewriter.class,
                IntegerWatch.class,
                LiteralTable.class,
                DebugLines.class,
                Constant.class,
                Step.class));
    Path executable =
        modules.build(
            List.of(runtime, versions),
            "-O0",
            (all, folder) -> {
              ProgramRewriter rewriter = new ProgramRewriter(all);
              all.replaceAll(module -> new ModuleRewriter(module, rewriter).rewrite());
              return String.join("\n", rewriter.tables()) + "\n" + runtime;
            });
    return new NativeShadow(plain, executable, 0, operation, timeout);
  }

  @Override
  public ShadowRun run(String input, Experiment experiment) {
    return EngineSocket.run(
        new ShadowEngine(experiment, input),
        address ->
            Optional.of(
                CommandResult.of(
                    "export PLUMBLINE_FUSION=%s PLUMBLINE_SHADOW=%s; exec %s"
                        .formatted(
                            fusion,
                            ShellLine.of(List.of(address.toString())),
                            ShellLine.of(List.of(executable.toString()))),
                    operation,
                    input,
                    timeout)),
        timeout);
  }

  @Override
  public List<String> unfollowedLibraries() {
    return plain.libraries();
  }

  @Override
  public Optional<Outcome> unfused(String input) {
    String program = "program";
    try {
      Path folder =
          BuildCache.folder(
              List.of(plain, "unfused"),
              draft ->
                  plain.compilation().build(draft.resolve(program), List.of("-ffp-contract=off")));
      String command = ShellLine.of(List.of(folder.resolve(program).toString()));
      return Optional.of(CommandResult.of(command, operation, input, timeout).outcome());
    } catch (CompileError e) {
      return Optional.empty();
    }
  }

  @Override
  public List<ShadowProgram> fused() {
    return List.of(
        new NativeShadow(plain, executable, 1, operation, timeout),
        new NativeShadow(plain, executable, 2, operation, timeout));
  }
}
