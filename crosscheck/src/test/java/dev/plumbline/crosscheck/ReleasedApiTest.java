package dev.plumbline.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedSet;
import org.junit.jupiter.api.Test;

/** Nothing that a release exported, from Java or on the command line, is removed or changed. */
class ReleasedApiTest {
  @Test
  void everyReleasedLineStillHolds() throws IOException, IllegalAccessException {
    SortedSet<String> current = ApiListing.current();
    Files.write(Path.of("target/current-api.txt"), current);
    List<String> lost =
        new ArrayList<>(Files.readAllLines(Path.of("src/test/resources/released-api.txt")));
    assertThat(lost).isNotEmpty();
    lost.removeAll(current);
    assertThat(lost).as("released, but removed or changed").isEmpty();
  }

  @Test
  void theModulesExportWhatTheyDid() throws IOException {
    for (String[] module :
        new String[][] {
          {"core-exact", "exact"}, {"core-double", "floating"}, {"crosscheck", "crosscheck"}
        }) {
      assertThat(Files.readString(Path.of("..", module[0], "src/main/java/module-info.java")))
          .contains("module dev.plumbline." + module[1] + " {")
          .contains("exports dev.plumbline." + module[1] + ";");
    }
  }
}
