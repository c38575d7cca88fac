package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import dev.plumbline.crosscheck.lang.c.Clang;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern BLOCK = Pattern.compile("```console\n(.*?)```", Pattern.DOTALL);
  private static final Pattern COMMAND = Pattern.compile("(?m)^\\$ (.*)\n((?:(?!\\$ ).*\n)*)");

  /** The words by which a transcript shows a solver to be caught. */
  private static final Pattern CAUGHT =
      Pattern.compile(
          "verdict(?: +|\":\")(?:wrong|invalid|crash)|: (?:wrong|invalid|crash) on |findings?, \\d+ cause|[1-9]\\d* of .* failed");

  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]*)(#[^)]*)?\\)");
  private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

  static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      return Stream.concat(docs.sorted(), Stream.of(ROOT.resolve("README.md")))
          .filter(page -> page.toString().endsWith(".md"))
          .toList();
    }
  }

  static List<String> transcripts() throws IOException {
    List<String> blocks = new ArrayList<>();
    for (Path page : pages()) {
      find(BLOCK, page).forEach(block -> blocks.add(block.group(1)));
    }
    return blocks;
  }

  /**
   * Each command runs in a shell, as it is written. A line of three dots stands for any lines. It
   * must exit with 0, unless it shows a failure or the next command is {@code echo $?}.
   */
  @ParameterizedTest(name = "{index}")
  @MethodSource("transcripts")
  void transcriptsAreTrue(String transcript, @TempDir Path folder)
      throws IOException, InterruptedException {
    assumeFalse(transcript.contains(".cpp") && Clang.all().isEmpty(), "no clang");
    if (transcript.contains("python3")) {
      // The interpreter itself starts several times as quickly as a version manager's shim.
      String python = output("python3 -c 'import sys; print(sys.executable)'", folder).strip();
      assumeFalse(python.isEmpty(), "no Python");
      Files.createSymbolicLink(folder.resolve("python3"), Path.of(python));
    }
    Files.createSymbolicLink(folder.resolve("examples"), ROOT.resolve("examples").toRealPath());
    Path launcher = folder.resolve("plumbline");
    Files.writeString(
        launcher, "exec \"$JAVA\" -XX:TieredStopAtLevel=1 " + Main.class.getName() + " \"$@\"");
    assertThat(launcher.toFile().setExecutable(true)).isTrue();
    List<MatchResult> commands = COMMAND.matcher(transcript).results().toList();
    assertThat(commands).isNotEmpty();
    for (int i = 0; i < commands.size(); i++) {
      MatchResult command = commands.get(i);
      if (command.group(1).equals("echo $?")) {
        continue;
      }
      boolean stated = i + 1 < commands.size() && commands.get(i + 1).group(1).equals("echo $?");
      String exit =
          stated
              ? commands.get(i + 1).group(2)
              : CAUGHT.matcher(command.group(2)).find() ? "1\n" : "0\n";
      String expected =
          command
              .group(2)
              .replace("./plumbline", "plumbline")
              .lines()
              .map(line -> line.strip().equals("...") ? "(?s:.*)" : Pattern.quote(line + "\n"))
              .collect(Collectors.joining());
      assertThat(output(command.group(1) + "\necho exit $?", folder))
          .as(command.group(1))
          .matches(expected + "exit " + exit);
    }
  }

  private static String output(String command, Path folder)
      throws IOException, InterruptedException {
    ProcessBuilder shell = new ProcessBuilder("sh", "-c", command).directory(folder.toFile());
    shell.environment().put("PATH", folder + ":" + System.getenv("PATH"));
    shell.environment().put("JAVA", System.getProperty("java.home") + "/bin/java");
    shell.environment().put("CLASSPATH", System.getProperty("java.class.path"));
    Process process = shell.redirectError(Redirect.DISCARD).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    process.waitFor();
    return output;
  }

  @ParameterizedTest
  @MethodSource("pages")
  void everyLinkLeadsToAFileAndItsHeading(Path page) throws IOException {
    for (MatchResult link : find(LINK, page)) {
      Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
      assertThat(target).exists();
      if (link.group(2) != null) {
        assertThat(find(HEADING, target))
            .map(heading -> heading.group(1).toLowerCase(Locale.ROOT))
            .map(heading -> "#" + heading.replaceAll("[^a-z0-9 -]", "").replace(' ', '-'))
            .contains(link.group(2));
      }
    }
  }

  private static List<MatchResult> find(Pattern pattern, Path page) throws IOException {
    return pattern.matcher(Files.readString(page)).results().toList();
  }
}
