package dev.plumbline.crosscheck.lang;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;

/**
 * A file of a program.
 *
 * @param name the one that the user knows
 * @param lines none if it is not at hand
 */
public record SourceText(String name, Origin origin, Supplier<List<String>> lines) {
  private static final int MOST_BYTES = 1 << 23;

  /** Whose code it is. */
  public enum Origin {
    /** The user gave it as a source. */
    OWN,
    LIBRARY,
    /** It comes with the language, and so is not where a user can mend anything. */
    STANDARD
  }

  /** One that is a file on disk, under that name. */
  public static SourceText ofFile(Path file, Origin origin) {
    return new SourceText(file.toString(), origin, () -> read(file));
  }

  /** The lines of a file; none if it cannot be read. */
  public static List<String> read(Path file) {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MOST_BYTES), UTF_8).lines().toList();
    } catch (IOException e) {
      return List.of();
    }
  }
}
