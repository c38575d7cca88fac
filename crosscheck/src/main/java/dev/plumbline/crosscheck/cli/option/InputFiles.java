package dev.plumbline.crosscheck.cli.option;

import java.util.List;

/**
 * The files that are read together: one, or under {@code --layers} all of them.
 *
 * @param names as they were typed, where {@code -} is standard input
 */
public record InputFiles(List<String> names) {
  /** One file by itself. */
  public static InputFiles of(String name) {
    return new InputFiles(List.of(name));
  }

  /** The name in results and messages. */
  @Override
  public String toString() {
    return String.join(", ", names);
  }
}
