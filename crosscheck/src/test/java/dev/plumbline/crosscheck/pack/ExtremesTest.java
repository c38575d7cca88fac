package dev.plumbline.crosscheck.pack;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Winding;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.pack.store.FolderLayout;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import dev.plumbline.crosscheck.verdict.Tolerance;
import dev.plumbline.exact.Region;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A pack holds the extremes of its limits, in its problem's own layout. */
class ExtremesTest {
  @TempDir private Path folder;

  private Map<String, Path> pack(String options, Object... more) throws IOException {
    List<Object> words = new ArrayList<>(List.of("pack", "--out", folder.resolve("pack")));
    words.addAll(ShellLine.words(options));
    words.addAll(List.of(more));
    Run run = Run.of(words.toArray());
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(Run.of("pack", "--verify", folder.resolve("pack")).exit()).isZero();
    try (Stream<Path> files = Files.list(folder.resolve("pack"))) {
      return files
          .filter(file -> file.toString().endsWith(".in"))
          .collect(
              Collectors.toMap(
                  file -> file.getFileName().toString().replaceAll("^\\d+-|\\.in$", ""),
                  file -> file,
                  (first, second) -> first));
    }
  }

  @Test
  void intersectionsAreEmptyAPointAndASegment() throws IOException {
    Map<String, Path> tests =
        pack(
            "--preset convex-intersection --winding ccw --shapes 3..4 --vertices 3..12 --cases 16");
    Function<String, Region> common =
        name -> Run.read(tests.get(name)).overlay().convexIntersection();
    assertThat(common.apply("no-common-point")).isInstanceOf(Region.Empty.class);
    assertThat(common.apply("pairs-overlap")).isInstanceOf(Region.Empty.class);
    assertThat(common.apply("common-point")).isInstanceOf(Region.Vertex.class);
    assertThat(common.apply("common-segment")).isInstanceOf(Region.Segment.class);
    assertThat(common.apply("most-crossings").vertices()).hasSize(48);
    assertThat(Bounds.of(Run.read(tests.get("largest-coordinates")).points()).size())
        .isEqualTo(BigFraction.of(20_000));
    assertThat(tests.values())
        .allMatch(file -> Run.read(file).shapes().stream().allMatch(Winding.CCW::includes));
  }

  @Test
  void aDifferenceIsEmpty() throws IOException {
    Map<String, Path> tests = pack("--op difference --no-flat --integer --cases 14");
    assertThat(Run.read(tests.get("empty-result")).overlay().difference().signum()).isZero();
  }

  @Test
  void everyTestFollowsTheTemplateAndPassesTheValidator() throws IOException {
    Path own = Files.writeString(folder.resolve("own.wkt"), "POLYGON ((3 3, 3 1, 1 1, 1 3))");
    Map<String, Path> tests =
        pack(
            "--template '{corners}\\n-1 -1 -1 -1' --range 0..50 --step 0.5 --cases 10",
            "--accept",
            "! grep -q 7",
            own);
    assertThat(tests.get("own")).hasContent("1 1 3 3\n-1 -1 -1 -1\n");
    assertThat(tests.values())
        .hasSizeGreaterThan(8)
        .allSatisfy(file -> assertThat(file).content().matches("([0-68-9. ]+\n)+-1 -1 -1 -1\n"));
  }

  @Test
  void aKattisValidatorIsToldTheTemplate() {
    Problem problem =
        new Problem(
            Operation.UNION,
            Limits.NONE,
            Tolerance.of(BigFraction.ONE),
            Optional.of(Template.parse("it's\\n{corners}")));
    byte[] script =
        FolderLayout.KATTIS
            .otherFiles(problem, List.of(), Optional.of(new byte[0]))
            .get("output_validators/plumbline/run");
    assertThat(ShellLine.words(new String(script, UTF_8)))
        .containsSequence("--template", "it's\\n{corners}");
  }
}
