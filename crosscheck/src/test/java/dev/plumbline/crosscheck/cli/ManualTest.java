package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ManualTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern TRANSCRIPT = Pattern.compile("\\$ \\./plumbline (.*)\n([^$`]*)");
  private static final Pattern LINK = Pattern.compile("]\\(([^)#:]+)(#[^)]*)?\\)");

  @ParameterizedTest
  @ValueSource(
      strings = {"README.md", "docs/command-line.md", "docs/shapes.md", "docs/rotated-iou.md"})
  void transcriptsAreTrue(String page) throws IOException {
    List<MatchResult> transcripts = find(TRANSCRIPT, ROOT.resolve(page));
    assertThat(transcripts).isNotEmpty();
    for (MatchResult transcript : transcripts) {
      Object[] args = transcript.group(1).replace("examples/", "../examples/").split(" ");
      assertThat(Run.of(args).out().replace("../", "")).isEqualTo(transcript.group(2));
    }
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(ROOT.resolve("docs"))) {
      for (Path page : Stream.concat(docs, Stream.of(ROOT.resolve("README.md"))).toList()) {
        if (page.toString().endsWith(".md")) {
          for (MatchResult link : find(LINK, page)) {
            assertThat(page.resolveSibling(link.group(1))).as("a link in %s", page).exists();
          }
        }
      }
    }
  }

  private static List<MatchResult> find(Pattern pattern, Path page) throws IOException {
    return pattern.matcher(Files.readString(page)).results().toList();
  }
}
