package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.model.Refusal;
import java.util.List;

/** Builds the programs of one family of languages. */
public interface Language {
  /** The endings of its source files, each with its dot. */
  List<String> suffixes();

  /**
   * Builds a program with the system's compiler, unless that has been done.
   *
   * @throws Refusal if there is no compiler, or the program does not compile
   */
  Build build(Sources sources);

  default boolean takes(String file) {
    return suffixes().stream().anyMatch(file::endsWith);
  }
}
