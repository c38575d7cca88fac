package dev.plumbline.crosscheck.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.pack.store.Manifest.Stored;
import dev.plumbline.crosscheck.pack.store.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Works on a copy of a pack of version 1, which must never be made again: it stands for users'. */
class VerifyTest {
  private static final Path FIXTURE = Path.of("src/test/resources/pack-version-1");
  private static final String INPUT = "data/sample/three-triangles.in";
  private static final String ANSWER = "data/sample/three-triangles.ans";

  @TempDir Path dir;

  @BeforeEach
  void copyTheFixture() throws IOException {
    for (String file : new PackFolder(FIXTURE).files()) {
      Files.createDirectories(dir.resolve(file).getParent());
      Files.copy(FIXTURE.resolve(file), dir.resolve(file));
    }
  }

  private Run verify() {
    return Run.of("pack", "--verify", dir);
  }

  private void edit(String file, String from, String to) throws IOException {
    String text = Files.readString(dir.resolve(file));
    assertThat(text).contains(from);
    Files.writeString(dir.resolve(file), text.replace(from, to));
  }

  /** Changes a file, and its hash in the manifest too. */
  private void forge(String file, String text) throws IOException {
    String before = Stored.of(file, Files.readAllBytes(dir.resolve(file))).sha256();
    Files.writeString(dir.resolve(file), text);
    edit("manifest.json", before, Stored.of(file, Files.readAllBytes(dir.resolve(file))).sha256());
  }

  @Test
  void versionOneStillVerifies() {
    assertThat(verify()).isEqualTo(new Run(0, dir + ": 5 cases recomputed, 0 faults\n", ""));
  }

  @ParameterizedTest
  @ValueSource(strings = {INPUT, ANSWER, "problem.yaml"})
  void aChangedOrMissingFileIsNamed(String file) throws IOException {
    edit(file, "\n", " \n");
    assertThat(verify().exit()).isOne();
    assertThat(verify().out()).contains(dir.resolve(file) + ": has changed", " 1 fault\n");
    Files.delete(dir.resolve(file));
    assertThat(verify().out()).contains(dir.resolve(file) + ": no such file", " 1 fault\n");
  }

  @Test
  void anAddedTestIsNamedAndAStatementIsNot() throws IOException {
    Files.writeString(dir.resolve("data/secret/extra.in"), "0\n");
    Files.writeString(dir.resolve("statement.tex"), "");
    assertThat(verify().out()).contains("extra.in: is not in the manifest", " 1 fault\n");
  }

  @Test
  void matchingHashesDoNotHideAWrongAnswer() throws IOException {
    forge(ANSWER, "1.0000000000\n");
    assertThat(verify().out()).contains(dir.resolve(ANSWER) + ": is wrong; the answer is ");
  }

  @Test
  void matchingHashesDoNotHideAnIllegalInput() throws IOException {
    forge(INPUT, "1\n0 0 0.5 0 0 1\n");
    assertThat(verify().out()).contains("not a pair of integers", "is wrong about three-triangles");
  }

  @Test
  void aWrongFractionIsFound() throws IOException {
    edit("manifest.json", "\"fraction\":\"", "\"fraction\":\"1");
    assertThat(verify().out()).contains("manifest.json: is wrong about three-triangles");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "\"version\":\"1\" | \"version\":\"2\" | has version 2, and this release reads version 1",
        "plumbline-pack    | other             | is not a pack's manifest",
        "\"op\":\"union\"  | \"op\":\"volume\" | the key \"op\" has a value that it cannot have",
        "\"sha256\"        | \"md5\"           | the key \"sha256\" is missing",
        "data/sample/      | ../               | is not a path inside the pack",
        "]}                | ''                | is not valid JSON"
      })
  void aManifestThatCannotBeTrustedIsRefused(String from, String to, String words)
      throws IOException {
    edit("manifest.json", from, to);
    assertThat(verify().exit()).isEqualTo(2);
    assertThat(verify().err()).contains(words).hasLineCount(1);
  }

  @Test
  void withoutAManifestAnswersAreAudited() throws IOException {
    Files.delete(dir.resolve("manifest.json"));
    assertThat(verify().out()).isEqualTo(dir + ": 5 cases audited for --op union, 0 faults\n");
    for (String name : new String[] {"short.in", "wrong.in", "lone.in", "07"}) {
      Files.writeString(dir.resolve(name), "1\n0 0 1 0 0 2/3\n");
    }
    Files.writeString(dir.resolve("short.out"), "0.333");
    Files.writeString(dir.resolve("wrong.ans"), "0.334");
    Files.writeString(dir.resolve("07.a"), "nan");
    Files.writeString(dir.resolve("broken.in"), "1\n0 0 1\n");
    Files.writeString(dir.resolve("broken.ans"), "0");
    assertThat(verify().exit()).isOne();
    assertThat(verify().out())
        .contains(
            "wrong.ans: expected 0.33333333333333333333, found 0.334",
            "07.a: expected a number",
            "lone.in: has no .ans",
            "broken.in:",
            " 4 faults");
    assertThat(Run.of("pack", "--verify", dir, "--tolerance", "1e-6", "--json").out())
        .contains("short.out: expected", "\"manifest\":false");
  }

  @Test
  void aFolderWithoutTestsIsRefused() throws IOException {
    assertThat(Run.of("pack", "--verify", Files.createDirectory(dir.resolve("empty"))).exit())
        .isEqualTo(2);
    assertThat(Run.of("pack", "--verify", dir.resolve("none")).err()).contains("no such folder");
  }
}
