package dev.plumbline.crosscheck.lang.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.crosscheck.lang.Build;
import dev.plumbline.crosscheck.lang.BuildCache;
import dev.plumbline.crosscheck.lang.CompileError;
import dev.plumbline.crosscheck.lang.EdgeTable;
import dev.plumbline.crosscheck.lang.Incident;
import dev.plumbline.crosscheck.lang.SourceText;
import dev.plumbline.crosscheck.lang.SystemCompiler;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Sha256;
import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.shadow.ShadowProgram;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.command.ProgramServer;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * A program in C or C++, as the user's compiler has built it.
 *
 * @param libraries the names of the compiled files that it links, besides the language's own
 */
public record NativeProgram(Compilation compilation, Path executable, List<String> libraries)
    implements Build {
  private static final String SERVER = "server.c";
  private static final String COUNTS = "counts.c";

  @Override
  public String command() {
    return ShellLine.of(List.of(executable.toString()));
  }

  @Override
  public List<Path> sources() {
    return compilation.sources();
  }

  @Override
  public SourceText source(String compiledName) {
    Path path = Path.of(compiledName).normalize();
    Path here = Path.of("").toAbsolutePath();
    return sources().stream()
        .filter(own -> own.toAbsolutePath().normalize().equals(path) || isSameFile(own, path))
        .findFirst()
        .map(own -> SourceText.ofFile(own, SourceText.Origin.OWN))
        .orElseGet(
            () ->
                SourceText.ofFile(
                    path.startsWith(here) && here.getNameCount() > 0 ? here.relativize(path) : path,
                    SourceText.Origin.LIBRARY));
  }

  private static boolean isSameFile(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException e) {
      return false;
    }
  }

  @Override
  public Optional<String> missingTool() {
    return Clang.all().isEmpty()
        ? Optional.of("To name the line at fault, install clang, as with apt-get install clang.")
        : Optional.empty();
  }

  @Override
  public ShadowProgram shadowed(Operation operation, Duration timeout) {
    return NativeShadow.of(this, Clang.emit(this, Clang.all()), operation, timeout);
  }

  @Override
  public boolean hasSanitizers() {
    return true;
  }

  @Override
  public List<Incident> inspect(String input, Operation operation, Duration patience) {
    return SanitizedProgram.run(this, input, operation, patience);
  }

  /** The very same executable, forked just before its own code would start. */
  @Override
  public Optional<Server> quick() {
    try {
      return Optional.of(new Server(preloading(SERVER, executable), new CodeMap(List.of())));
    } catch (CompileError e) {
      return Optional.empty();
    }
  }

  @Override
  public Server counting() {
    Clang.Modules modules = Clang.emit(this, Clang.all());
    String runtime = new String(BuildCache.resource(NativeProgram.class, COUNTS), ISO_8859_1);
    Path program =
        modules.build(
            List.of(
                runtime,
                BuildCache.versions(
                    List.of(BranchRewriter.class, DebugLines.class, EdgeTable.class))),
            "-O1",
            (all, folder) -> {
              BranchRewriter rewriter =
                  new BranchRewriter(file -> source(file).origin() == SourceText.Origin.OWN);
              all.replaceAll(rewriter::rewrite);
              rewriter.edges().write(folder);
              return "enum {EDGES = %s};\n#define FOLDER \"%s\"\n#define COUNTS \"%s\"\n"
                      .formatted(
                          rewriter.edges().size(), ProgramServer.FOLDER, ProgramServer.COUNTS)
                  + runtime;
            });
    try {
      return new Server(
          preloading(SERVER, program), EdgeTable.read(program.resolveSibling(""), this));
    } catch (CompileError e) {
      throw new ShadowLimit(e.firstError(), e);
    }
  }

  /** The command that runs a program with one of Plumbline's own files in C loaded into it. */
  String preloading(String resource, Path program) {
    byte[] text = BuildCache.resource(NativeProgram.class, resource);
    SystemCompiler compiler = compilation.driver();
    String name = "preloaded.so";
    Path library =
        BuildCache.folder(
                List.of(compiler, name, Sha256.hex(text)),
                folder -> {
                  Path source = Files.write(folder.resolve(resource), text);
                  compiler.run(
                      source,
                      List.of(
                          List.of(
                              "-O1",
                              "-shared",
                              "-fPIC",
                              "-o",
                              folder.resolve(name).toString(),
                              "-x",
                              "c",
                              source.toString())));
                  return List.of(compiler.executable());
                })
            .resolve(name);
    return "export LD_BIND_NOW=1 LD_PRELOAD=%1$s\"${LD_PRELOAD:+:$LD_PRELOAD}\" DYLD_INSERT_LIBRARIES=%1$s; exec %2$s"
        .formatted(
            ShellLine.of(List.of(library.toString())), ShellLine.of(List.of(program.toString())));
  }
}
