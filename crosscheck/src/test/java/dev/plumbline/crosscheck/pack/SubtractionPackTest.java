package dev.plumbline.crosscheck.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.pack.store.PackFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Packs and the checker, for a difference and an xor. */
class SubtractionPackTest {
  @TempDir Path dir;

  @ParameterizedTest
  @ValueSource(strings = {"difference", "xor"})
  void aPackBuildsAndVerifiesAndItsAnswersPass(String op) throws IOException {
    Path pack = dir.resolve("pack");
    Run built = Run.of("pack", "--op", op, "--cases", 6, "--seed", 1, "--out", pack);
    assertThat(built.exit()).as(built.err()).isZero();
    assertThat(Run.of("pack", "--verify", pack).out()).contains(" 0 faults");
    List<String> inputs =
        new PackFolder(pack).files().stream().filter(file -> file.endsWith(".in")).toList();
    assertThat(inputs).hasSizeGreaterThanOrEqualTo(6);
    for (String input : inputs) {
      Path answer = pack.resolve(input.replaceFirst("in$", "ans"));
      assertThat(Run.of("judge", "--op", op, pack.resolve(input), answer).exit()).isZero();
    }
  }

  /** The triangles have areas 8 and 18, and 2 in common. */
  @ParameterizedTest
  @CsvSource({"difference, 6, 16", "xor, 22, 24"})
  void theJudgeMeasuresWhatIsAsked(String op, String right, String wrong) throws IOException {
    Path input = Files.writeString(dir.resolve("in"), "2\n0 0 4 0 0 4\n1 1 7 1 1 7\n");
    Path output = dir.resolve("out");
    assertThat(Run.of("judge", "--op", op, input, Files.writeString(output, right)).exit())
        .isZero();
    assertThat(Run.of("judge", "--op", op, input, Files.writeString(output, wrong)).exit()).isOne();
  }
}
