package dev.plumbline.crosscheck.lang.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.crosscheck.lang.BuildCache;
import dev.plumbline.crosscheck.lang.CompileError;
import dev.plumbline.crosscheck.lang.SystemCompiler;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.solver.command.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Has clang turn a program into LLVM's text, and build that text once it has been rewritten. */
public final class Clang {
  private static final String CHOICE = "clang";

  /** No operation is fused or left out, and each has its line. */
  private static final List<String> UNOPTIMIZED =
      List.of(
          "-O0",
          "-gline-tables-only",
          "-fno-fast-math",
          "-ffp-contract=off",
          "-fno-lto",
          "-fno-sanitize=all",
          "-U_FORTIFY_SOURCE");

  /** Clang is to take what GCC has taken. */
  private static final List<String> LENIENT =
      List.of("-Wno-everything", "-Qunused-arguments", "-ferror-limit=0");

  private Clang() {}

  /**
   * Any clang that {@code CXX} or {@code CC} names; then the usual one on the path, and those with
   * a version in their names, the latest first.
   */
  public static List<SystemCompiler> all() {
    Stream<SystemCompiler> named =
        Stream.of("CXX", "CC")
            .filter(
                variable ->
                    Objects.requireNonNullElse(System.getenv(variable), "").contains("clang"))
            .flatMap(variable -> SystemCompiler.named(variable).stream());
    Stream<String> versions =
        IntStream.iterate(40, version -> version >= 14, version -> version - 1)
            .mapToObj(version -> "clang-" + version);
    return Stream.concat(
            named,
            Stream.concat(Stream.of("clang"), versions)
                .flatMap(name -> SystemCompiler.find(List.of(name)).stream()))
        .toList();
  }

  /**
   * The program's modules, from the first of some clangs that takes it. An old one cannot read all
   * of a newer standard library.
   *
   * @throws ShadowLimit if none does
   */
  static Modules emit(NativeProgram program, List<SystemCompiler> clangs) {
    if (clangs.isEmpty()) {
      throw new ShadowLimit("that takes clang, which is not installed");
    }
    Path folder =
        BuildCache.folder(
            List.of(
                clangs, program, BuildCache.versions(List.of(Clang.class, ConstexprPatch.class))),
            draft -> emitWithAny(program.compilation(), clangs, draft));
    int chosen = Integer.parseInt(BuildCache.lines(folder.resolve(CHOICE)).get(0));
    return new Modules(program.compilation(), clangs.get(chosen), folder);
  }

  private static List<Path> emitWithAny(
      Compilation compilation, List<SystemCompiler> clangs, Path folder) throws IOException {
    CompileError first = null;
    for (SystemCompiler clang : clangs) {
      try {
        List<Path> read =
            Compilation.dependencies(
                compilation.eachSource(
                    folder, ".ll", (source, module) -> emit(compilation, clang, source, module)));
        Files.writeString(folder.resolve(CHOICE), String.valueOf(clangs.indexOf(clang)));
        read.add(clang.executable());
        return read;
      } catch (CompileError e) {
        first = first != null ? first : e;
      }
    }
    throw refusal(Objects.requireNonNull(first));
  }

  private static void emit(
      Compilation compilation, SystemCompiler clang, Path source, Path module) {
    ConstexprPatch patch = new ConstexprPatch(module);
    while (true) {
      List<String> more =
          Stream.of(UNOPTIMIZED, LENIENT, patch.flags()).flatMap(List::stream).toList();
      try {
        clang.run(
            source,
            List.of(List.of("-S", "-emit-llvm"), compilation.compiling(source, module, more)));
        return;
      } catch (CompileError e) {
        if (!patch.mend(e.output())) {
          throw e;
        }
      }
    }
  }

  private static ShadowLimit refusal(CompileError error) {
    return new ShadowLimit("clang refuses the program (" + error.firstError() + ")", error);
  }

  /** Changes a program's modules in place. */
  interface Rewriting {
    /**
     * Returns the text in C of the runtime that they then call. It may leave files in the folder.
     */
    String rewrite(List<LlvmModule> modules, Path folder) throws IOException;
  }

  /** A module for each source, in a folder of the cache. */
  record Modules(Compilation compilation, SystemCompiler clang, Path folder) {
    /**
     * The executable of the rewritten modules.
     *
     * @param settings all that decides the rewriting
     * @throws ShadowLimit if it cannot be built
     */
    Path build(List<?> settings, String optimization, Rewriting rewriting) {
      String program = "program";
      try {
        return BuildCache.folder(
                List.of(this, settings, BuildCache.versions(List.of(LlvmModule.class))),
                draft -> link(draft.resolve(program), optimization, rewriting))
            .resolve(program);
      } catch (CompileError e) {
        throw refusal(e);
      }
    }

    private List<Path> link(Path program, String optimization, Rewriting rewriting)
        throws IOException {
      Path draft = program.resolveSibling("");
      List<LlvmModule> modules = new ArrayList<>();
      for (int i = 0; i < compilation.sources().size(); i++) {
        modules.add(new LlvmModule(Files.readAllLines(folder.resolve(i + ".ll"), ISO_8859_1)));
      }
      String runtime = rewriting.rewrite(modules, draft);
      Set<String> clashes = LlvmModule.clashes(modules, runtime);
      List<Path> texts = new ArrayList<>();
      for (LlvmModule module : modules) {
        texts.add(
            Files.write(
                draft.resolve(texts.size() + ".ll"), module.renaming(clashes).lines(), ISO_8859_1));
      }
      texts.add(Files.writeString(draft.resolve("runtime.c"), runtime, ISO_8859_1));
      List<Path> objects =
          new WorkerPool(Runtime.getRuntime().availableProcessors(), share -> {})
              .map(
                  texts.size(),
                  i -> compile(texts.get(i), i < modules.size() ? optimization : "-O1"));
      List<String> flags =
          new ArrayList<>(compilation.hasCpp() ? List.of("--driver-mode=g++") : List.of());
      Stream.of(UNOPTIMIZED, LENIENT).forEach(flags::addAll);
      compilation.link(clang, program, objects, flags);
      Stream.concat(texts.stream(), objects.stream()).forEach(ScratchFolder::remove);
      return List.of();
    }

    private Path compile(Path text, String optimization) {
      Path object = Path.of(text + ".o");
      List<String> language = text.toString().endsWith(".c") ? List.of("-x", "c") : List.of();
      clang.run(
          compilation.sources().get(0),
          List.of(
              compilation.flags().stream().filter(flag -> flag.matches("-m(?!llvm).*")).toList(),
              LENIENT,
              List.of(optimization, "-ffp-contract=off", "-fPIC", "-c", "-o", object.toString()),
              language,
              List.of(text.toString())));
      return object;
    }
  }
}
