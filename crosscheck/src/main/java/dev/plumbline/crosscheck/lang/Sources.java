package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.command.Program;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * A whole program, as the user gave it.
 *
 * @param files as they were typed; at least one
 * @param flags for the compiler, as one line
 * @param classPath a Java program's jars, as {@code java} takes them
 */
public record Sources(List<Path> files, String flags, String classPath) {
  /**
   * Builds it in the language of its files.
   *
   * @throws Refusal if they have none, or it does not compile
   */
  public Build build(List<Language> languages) {
    Language language = languageOf(files.get(0), languages);
    for (Path file : files) {
      if (!languageOf(file, languages).equals(language)) {
        throw new Refusal(file + ": cannot be built into one program with " + files.get(0));
      }
      if (!Files.isRegularFile(file)) {
        throw new Refusal(file + ": no such file");
      }
    }
    return language.build(this);
  }

  private static Language languageOf(Path file, List<Language> languages) {
    return languages.stream()
        .filter(language -> language.takes(file.toString()))
        .findFirst()
        .orElseThrow(
            () ->
                new Refusal(
                    file
                        + ": --source takes a .c, .cpp, .cc, .cxx or .java file; run any other program with --command"));
  }

  /** The program that a command runs, under the name of the first file. */
  public Program program(String command) {
    List<String> arguments = new ArrayList<>();
    files.forEach(file -> arguments.addAll(List.of("--source", ShellLine.operand(file))));
    arguments.addAll(flags.isEmpty() ? List.of() : List.of("--build-flags", flags));
    arguments.addAll(classPath.isEmpty() ? List.of() : List.of("--class-path", classPath));
    return new Program(String.valueOf(files.get(0).getFileName()), command, arguments);
  }

  /** The words of the flags. One such as {@code @FILE} stands for the words in that file. */
  public List<String> words() {
    List<String> words = new ArrayList<>();
    for (String word : ShellLine.words(flags)) {
      try {
        words.addAll(
            word.startsWith("@") && new File(word.substring(1)).isFile()
                ? ShellLine.words(Files.readString(Path.of(word.substring(1))))
                : List.of(word));
      } catch (IOException e) {
        throw Refusal.of(word, e);
      }
    }
    return words;
  }

  /** The refusal for a machine that lacks a tool. */
  public Refusal missing(String tool) {
    return new Refusal(
        files.get(0) + ": cannot be built, as there is no compiler; install " + tool);
  }
}
