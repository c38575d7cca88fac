package dev.plumbline.crosscheck.pack;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.pack.problem.Preset;
import dev.plumbline.crosscheck.pack.store.PackNotation;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Checks the presets against their statements, with a validator that shares no code with them. */
class PresetTest {
  @TempDir Path dir;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "cf-62c  | 1;1 1 2 1 1 2 | 3.4142135624",
        "cf-62c  | 3;3 3 10 3 3 10;1 1 9 4 5 6;2 2 11 7 6 11 | 37.7044021497",
        "cf-107e | 1;0 0 0 2 2 2 2 0 | 1.0000000000",
        "cf-107e | 1;-1 0 0 1 1 0 0 -1 | 1.0000000000",
        "cf-107e | 4;0 0 0 1 3 1 3 0;0 0 0 3 1 3 1 0;3 3 2 3 2 0 3 0;3 3 3 2 0 2 0 3 | 1.5000000000",
        "cf-107e | 2;-1 0 0 1 1 0 0 -1;0 0 1 1 2 0 1 -1 | 1.1428571429",
        "triangle-union | 2;0.0 0.0 2.0 0.0 1.0 1.0;1.0 0.0 3.0 0.0 2.0 1.0 | 1.7500000000",
        "convex-intersection | 2;3 0 0 2 0 0 3;4 1 1 3 1 3 3 1 3 | 0.0833333333"
      })
  void publishedSamples(String preset, String lines, String answer) throws IOException {
    Path sample = Files.writeString(dir.resolve("sample.txt"), lines.replace(';', '\n'));
    Path out = dir.resolve("out");
    assertThat(Run.of("pack", "--preset", preset, "--out", out, sample).exit()).isZero();
    assertThat(out.resolve("sample.in")).hasSameBinaryContentAs(sample);
    assertThat(out.resolve("sample.ans")).hasContent(answer);
  }

  @Test
  void cf62cHasTrianglesWhoseSidesNeverOverlap() {
    for (List<long[]> input : inputs(Preset.CF_62C, 0, 100)) {
      input.forEach(triangle -> assertRing(triangle, 3, 1, 99_999));
      assertThat(hasOverlap(input)).isFalse();
    }
    assertThat(hasOverlap(List.of(new long[] {1, 1, 5, 3, 1, 9}, new long[] {7, 4, 3, 2, 9, 1})))
        .isTrue();
  }

  @Test
  void cf107eHasRectangles() {
    for (List<long[]> input : inputs(Preset.CF_107E, 1, 500)) {
      for (long[] r : input) {
        assertRing(r, 4, -10_000, 10_000);
        assertThat(r[0] + r[4] == r[2] + r[6] && r[1] + r[5] == r[3] + r[7]).isTrue();
        assertThat((r[2] - r[0]) * (r[6] - r[0]) + (r[3] - r[1]) * (r[7] - r[1])).isZero();
      }
    }
  }

  @Test
  void triangleUnionHasTriangles() {
    inputs(Preset.TRIANGLE_UNION, 1, 100)
        .forEach(input -> input.forEach(line -> assertRing(line, 3, -10_000, 10_000)));
  }

  @Test
  void convexIntersectionHasCountedConvexPolygons() {
    for (List<long[]> input : inputs(Preset.CONVEX_INTERSECTION, 2, 10)) {
      for (long[] line : input) {
        assertThat(line[0]).isBetween(3L, 40L);
        assertRing(Arrays.copyOfRange(line, 1, line.length), (int) line[0], -10_000, 10_000);
      }
    }
  }

  /** The lines after the count, for each input of a pack. Sizes must span the legal ones. */
  private static List<List<long[]>> inputs(Preset preset, int least, int most) {
    PackInputs gathered =
        new PackInputs(preset.problem(), PackNotation.CONTEST, Optional.empty(), false);
    Generator generator = new Generator(gathered.limits(), preset.problem().operation());
    gathered.addGenerated(generator, generator.families(FamilyChoice.ANY), 120, 7);
    List<List<long[]>> inputs = new ArrayList<>();
    for (PackInputs.Input input : gathered.all()) {
      String text = new String(input.bytes(), StandardCharsets.US_ASCII);
      assertThat(text).endsWith("\n");
      List<long[]> lines =
          text.lines()
              .map(line -> Arrays.stream(line.split(" ", -1)).mapToLong(Long::parseLong).toArray())
              .toList();
      assertThat(lines.get(0)).containsExactly(lines.size() - 1);
      inputs.add(lines.subList(1, lines.size()));
    }
    assertThat(inputs.stream().map(List::size).toList())
        .isSorted()
        .startsWith(least)
        .endsWith(most);
    return inputs;
  }

  /** Every other corner lies strictly on one and the same side of each edge. */
  private static void assertRing(long[] ring, int corners, long low, long high) {
    assertThat(ring.length).isEqualTo(2 * corners);
    assertThat(Arrays.stream(ring).allMatch(value -> value >= low && value <= high)).isTrue();
    int sides = 0;
    for (int i = 0; i < corners; i++) {
      for (int j = 0; j < corners; j++) {
        sides += Long.signum(cross(ring, i, ring, j));
      }
    }
    assertThat(Math.abs(sides)).isEqualTo(corners * (corners - 2));
  }

  private static boolean hasOverlap(List<long[]> triangles) {
    for (long[] a : triangles) {
      for (long[] b : triangles) {
        for (int i = 0; i < 3 && a != b; i++) {
          for (int j = 0; j < 3; j++) {
            if (cross(a, i, b, j) == 0 && cross(a, i, b, j + 1) == 0) {
              long from = along(a, i, b, j);
              long to = along(a, i, b, j + 1);
              if (Math.max(from, to) > 0 && Math.min(from, to) < along(a, i, a, i + 1)) {
                return true;
              }
            }
          }
        }
      }
    }
    return false;
  }

  /** Edge i of ring a, crossed with the way from its start to corner j of ring b. */
  private static long cross(long[] a, int i, long[] b, int j) {
    return (x(a, i + 1) - x(a, i)) * (y(b, j) - y(a, i))
        - (y(a, i + 1) - y(a, i)) * (x(b, j) - x(a, i));
  }

  private static long along(long[] a, int i, long[] b, int j) {
    return (x(a, i + 1) - x(a, i)) * (x(b, j) - x(a, i))
        + (y(a, i + 1) - y(a, i)) * (y(b, j) - y(a, i));
  }

  private static long x(long[] ring, int corner) {
    return ring[2 * corner % ring.length];
  }

  private static long y(long[] ring, int corner) {
    return ring[2 * corner % ring.length + 1];
  }
}
