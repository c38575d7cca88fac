package dev.plumbline.crosscheck.fuzz.store;

import dev.plumbline.crosscheck.model.Refusal;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.UUID;

/** Writes a file so that it is never seen half-written: beside its place, and then renamed. */
public final class WholeFile {
  private static final String DRAFTS = ".????????-????-????-????-????????????.tmp";

  /** Each run that shares a folder may remove one draft of ours, when it starts. */
  private static final int MOST_DRAFTS = 100;

  private WholeFile() {}

  /** Removes the drafts in a folder. A run that is still writing one starts it again. */
  static void removeDrafts(Path folder) {
    try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, DRAFTS)) {
      for (Path draft : drafts) {
        Files.deleteIfExists(draft);
      }
    } catch (IOException ignored) {
      // There is no such folder, or they are another user's. Nothing reads them.
    }
  }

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
    for (int drafts = 1; ; drafts++) {
      Path draft = folder.resolve("." + UUID.randomUUID() + ".tmp");
      try {
        writeDraft(draft, text, sync);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        return;
      } catch (IOException e) {
        if (Files.deleteIfExists(draft) || drafts == MOST_DRAFTS) {
          throw e;
        }
      }
    }
  }

  private static void writeDraft(Path draft, String text, boolean sync) throws IOException {
    try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
      out.write(text.getBytes(StandardCharsets.UTF_8));
      if (sync) {
        out.getFD().sync();
      }
    }
  }
}
