package dev.plumbline.crosscheck.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.Sha256;
import dev.plumbline.crosscheck.solver.command.ScratchFolder;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * Keeps builds in the user's cache folder. A build's name holds a digest of its recipe and one of
 * the files that went into it. It appears by one rename, and never changes, so runs may share it.
 */
public final class BuildCache {
  private static final String INPUTS = "inputs";
  private static final int DIGEST_LENGTH = 16;

  /** Another run may still be using a build that an edit has outdated. */
  private static final Duration KEPT_WHEN_STALE = Duration.ofDays(1);

  /** One way to build. */
  public interface Recipe {
    /** Builds into an empty folder, and returns the files that it read. */
    List<Path> build(Path folder) throws IOException;
  }

  private BuildCache() {}

  /**
   * The folder of a build that is up to date.
   *
   * @param settings all that decides the build, besides the content of files
   */
  public static Path folder(List<?> settings, Recipe recipe) {
    String prefix =
        digest((settings + " in " + Path.of("").toAbsolutePath()).getBytes(UTF_8)) + "-";
    try {
      Path root = root();
      try (Stream<Path> all = Files.list(root)) {
        for (Path build :
            all.filter(path -> String.valueOf(path.getFileName()).startsWith(prefix)).toList()) {
          Path list = build.resolve(INPUTS);
          if (Files.exists(list)
              && build.endsWith(prefix + fingerprint(Files.readAllLines(list)))) {
            return build;
          }
          if (Files.getLastModifiedTime(build)
              .toInstant()
              .plus(KEPT_WHEN_STALE)
              .isBefore(Instant.now())) {
            ScratchFolder.remove(build);
          }
        }
      }
      return build(root, prefix, recipe);
    } catch (IOException e) {
      throw Refusal.of("cannot keep a build", e);
    }
  }

  private static Path build(Path root, String prefix, Recipe recipe) throws IOException {
    Path draft = Files.createTempDirectory(root, "draft");
    try {
      long begun = Files.getLastModifiedTime(draft).toMillis();
      List<String> inputs = recipe.build(draft).stream().map(Path::toString).distinct().toList();
      long ended = System.currentTimeMillis();
      // A file that was saved meanwhile may not be what the compiler read, so such a build serves
      // once.
      boolean edited =
          inputs.stream()
              .map(name -> new File(name).lastModified())
              .anyMatch(time -> time > begun && time <= ended);
      Files.write(draft.resolve(INPUTS), inputs);
      Path build = root.resolve(prefix + (edited ? draft.getFileName() : fingerprint(inputs)));
      if (!draft.toFile().renameTo(build.toFile()) && !Files.isDirectory(build)) {
        throw new IOException("cannot rename " + draft);
      }
      return build;
    } finally {
      ScratchFolder.remove(draft);
    }
  }

  /**
   * The system's thousand headers go by their times and sizes, and all else by its content. A
   * folder stands for the Java classes and sources in it.
   */
  private static String fingerprint(List<String> inputs) throws IOException {
    StringBuilder all = new StringBuilder();
    for (String name : inputs) {
      File file = new File(name);
      if (file.isDirectory()) {
        try (Stream<Path> inside = Files.walk(file.toPath(), FileVisitOption.FOLLOW_LINKS)) {
          List<String> members =
              inside
                  .filter(Files::isRegularFile)
                  .map(Path::toString)
                  .filter(member -> member.endsWith(".class") || member.endsWith(".java"))
                  .sorted()
                  .toList();
          all.append(members).append(fingerprint(members));
        } catch (UncheckedIOException e) {
          throw e.getCause();
        }
        continue;
      }
      all.append(
          name.startsWith("/usr/") || !file.isFile()
              ? file.lastModified() + " " + file.length()
              : digest(Files.readAllBytes(file.toPath())));
    }
    return digest(all.toString().getBytes(UTF_8));
  }

  private static String digest(byte[] bytes) {
    return Sha256.hex(bytes).substring(0, DIGEST_LENGTH);
  }

  /** Without a cache folder, a build lasts for one run. */
  private static Path root() throws IOException {
    String cache = Objects.requireNonNullElse(System.getenv("XDG_CACHE_HOME"), "");
    String home = Objects.requireNonNullElse(System.getenv("HOME"), "");
    File root = new File(cache.isEmpty() ? home + "/.cache" : cache, "plumbline-builds");
    if (!(cache + home).isEmpty() && (root.mkdirs() || root.isDirectory()) && root.canWrite()) {
      return root.toPath().toAbsolutePath();
    }
    return new ScratchFolder().path();
  }

  /** The lines of a file in a build. */
  public static List<String> lines(Path file) {
    try {
      return Files.readAllLines(file);
    } catch (IOException e) {
      throw Refusal.of(file, e);
    }
  }

  /** A file of Plumbline's own, which stands beside one of its classes. */
  public static byte[] resource(Class<?> beside, String name) {
    try (InputStream in = Objects.requireNonNull(beside.getResourceAsStream(name), name)) {
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** A setting that changes with the code of these classes, for a build that they rewrite. */
  public static List<String> versions(List<Class<?>> types) {
    return types.stream()
        .map(type -> digest(resource(type, "/" + type.getName().replace('.', '/') + ".class")))
        .toList();
  }
}
