package dev.plumbline.crosscheck.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs each command of the atlas, and holds the page and its pictures to what comes out. */
class AtlasTest {
  private static final Path ROOT = Path.of("..");
  private static final Pattern ENTRY =
      Pattern.compile(
          "Cause: `([a-z-]+)`.*?\\./plumbline (explain[^\\n]*) (\\S+) --svg (\\S+)\\n",
          Pattern.DOTALL);

  @TempDir Path folder;

  @Test
  void everyEntryHasItsCauseAndItsPicture() throws IOException {
    String atlas = Files.readString(ROOT.resolve("docs/atlas.md"));
    List<MatchResult> entries = ENTRY.matcher(atlas).results().toList();
    assertThat(entries).hasSize(8);
    for (MatchResult entry : entries) {
      Path picture = folder.resolve("picture.svg");
      List<Object> words = new ArrayList<>(List.of(entry.group(2).split(" ")));
      words.addAll(List.of(ROOT.resolve(entry.group(3)), "--svg", picture));
      assertThat(Run.of(words.toArray()).out()).contains("cause    " + entry.group(1));
      assertThat(picture).hasSameTextualContentAs(ROOT.resolve(entry.group(4)));
    }
  }
}
