package dev.plumbline.crosscheck.solver.command;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Kills process groups, which Java cannot do. One shell stays running for that and reads their
 * numbers, since starting one for each would cost as much as a small solver's whole run. It ends
 * with the JVM, when its input does.
 */
final class GroupKiller {
  private static final String LOOP = "while read -r group; do kill -s KILL -- \"-$group\"; done";

  private final List<String> line;
  private @Nullable Process shell;

  /** The prefix gives the shell a group of its own, where Ctrl-C does not reach it. */
  GroupKiller(List<String> prefix) {
    line = Stream.concat(prefix.stream(), Stream.of(ChildProcess.SHELL, "-c", LOOP)).toList();
  }

  synchronized void kill(long group) {
    try {
      if (shell == null || !shell.isAlive()) {
        shell =
            new ProcessBuilder(line)
                .redirectOutput(Redirect.DISCARD)
                .redirectError(Redirect.DISCARD)
                .start();
      }
      shell.getOutputStream().write((group + "\n").getBytes(UTF_8));
      shell.getOutputStream().flush();
    } catch (IOException e) {
      // No process can be started. The command and its living descendants are gone already.
    }
  }
}
