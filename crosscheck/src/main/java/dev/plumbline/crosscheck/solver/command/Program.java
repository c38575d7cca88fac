package dev.plumbline.crosscheck.solver.command;

import java.util.List;

/**
 * A program of the user's.
 *
 * @param name the one that reports show
 * @param command a line for {@code /bin/sh}
 * @param arguments the options that name it
 */
public record Program(String name, String command, List<String> arguments) {
  /** One that is given as a command. */
  public static Program of(String command) {
    return new Program("command", command, List.of("--command", command));
  }
}
