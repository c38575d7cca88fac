package dev.plumbline.crosscheck.solver.command;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;

/** A private folder, which goes when it is closed, or when the JVM exits. */
public final class ScratchFolder implements AutoCloseable {
  private static final Set<Path> OPEN = ConcurrentHashMap.newKeySet();

  static {
    try {
      Runtime.getRuntime().addShutdownHook(new Thread(() -> OPEN.forEach(ScratchFolder::remove)));
    } catch (IllegalStateException e) {
      // The JVM is exiting, and whoever opens a folder now closes it too.
    }
  }

  private final Path path;

  public ScratchFolder() throws IOException {
    path = Files.createTempDirectory("plumbline");
    OPEN.add(path);
  }

  public Path path() {
    return path;
  }

  @Override
  public void close() {
    remove(path);
    OPEN.remove(path);
  }

  /** Removes any folder of Plumbline's own, as far as it can. */
  public static void remove(Path folder) {
    File[] members = Files.isSymbolicLink(folder) ? null : folder.toFile().listFiles();
    for (File member : Objects.requireNonNullElse(members, new File[0])) {
      remove(member.toPath());
    }
    folder.toFile().delete();
  }
}
