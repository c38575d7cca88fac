package dev.plumbline.crosscheck.fuzz.store;

import dev.plumbline.crosscheck.model.Refusal;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file so that it is never seen half-written: beside its place, and then renamed. */
public final class WholeFile {
  private WholeFile() {}

  /** Refuses a folder that could be neither made nor written to, before any work is done for it. */
  public static void requireWritableFolder(Path folder) {
    Path existing = folder.toAbsolutePath();
    while (!Files.exists(existing) && existing.getParent() != null) {
      existing = existing.getParent();
    }
    if (!Files.isDirectory(existing) || !Files.isWritable(existing)) {
      String cause = Files.isDirectory(existing) ? " is read-only" : " is not a folder";
      throw new Refusal("cannot write in " + folder + ": " + existing + cause);
    }
  }

  /** Writes the text, and makes the folders above it. */
  public static void write(Path file, String text) {
    write(file, text, true);
  }

  /** The same without waiting for the disk, for many files that a power cut may as well take. */
  static void writeUnsynced(Path file, String text) {
    write(file, text, false);
  }

  private static void write(Path file, String text, boolean sync) {
    try {
      if (Files.isSymbolicLink(file) || (Files.exists(file) && !Files.isRegularFile(file))) {
        Files.writeString(file, text); // A link, a pipe or a device is not ours to replace.
      } else {
        replace(file.toAbsolutePath(), text, sync);
      }
    } catch (AccessDeniedException e) {
      throw new Refusal("cannot write " + file + ": permission denied", e);
    } catch (FileAlreadyExistsException e) {
      throw new Refusal("cannot write " + file + ": " + e.getFile() + " is not a folder", e);
    } catch (IOException e) {
      throw new Refusal("cannot write " + file + ": " + e.getMessage(), e);
    }
  }

  private static void replace(Path file, String text, boolean sync) throws IOException {
    Path folder = file.resolveSibling("");
    if (!Files.isDirectory(folder)) {
      Files.createDirectories(folder);
    }
    Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
    try {
      try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
        out.write(text.getBytes(StandardCharsets.UTF_8));
        if (sync) {
          out.getFD().sync();
        }
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
