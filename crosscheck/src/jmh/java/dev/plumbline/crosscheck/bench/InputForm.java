package dev.plumbline.crosscheck.bench;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.RotatedBox.Convention;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.exact.Point;
import java.nio.ByteBuffer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Files of scattered triangles in each format, for the readers. */
public enum InputForm {
  CONTEST,
  WKT,
  /** A statement for each triangle. */
  LIST,
  /** One multipolygon on one line. */
  ONE_LIST,
  /** A GeoJSON object of JavaScript for each triangle. */
  OBJECTS,
  DOTA,
  /** Binary. */
  WKB,
  /** A record for each triangle. */
  SHP,
  /** One record, whose rings are the holes of one shell. */
  ONE_RECORD,
  /** Rows of rotated boxes, a tenth as many, since each needs a tangent. */
  BOXES;

  /** The options that the file needs. */
  public ReadOptions options() {
    return this == BOXES
        ? ReadOptions.of(NumberType.EXACT, null, Convention.OPENCV)
        : ReadOptions.DEFAULT;
  }

  /** The same file for a size, every time. */
  public byte[] of(int triangles) {
    return switch (this) {
      case CONTEST -> InputLayout.CONTEST.write(scatter(triangles)).getBytes(UTF_8);
      case WKT -> CaseWriter.wkt(scatter(triangles)).getBytes(UTF_8);
      case LIST -> text(triangles, "", "p = [(%d, %d), (%d, %d), (%d, %d)]\n", "");
      case ONE_LIST -> text(triangles, "[", "[[[%d, %d], [%d, %d], [%d, %d]]], ", "]");
      case OBJECTS ->
          text(
              triangles,
              "",
              "{type: 'Polygon', coordinates: [[[%d, %d], [%d, %d], [%d, %d]]]}\n",
              "");
      case DOTA -> text(triangles, "gsd:1\n", "%d %d %d %d %d %d %1$d %2$d ship 0\n", "");
      case WKB -> wkb(rings(triangles));
      case SHP -> shapefile(rings(triangles).stream().map(List::of).toList());
      case ONE_RECORD -> shapefile(List.of(sieve(triangles)));
      case BOXES -> boxes(triangles / 10, 100, 1);
    };
  }

  /** Boxes of 10 to 40 a side at any angle, one to each square of some side on average. */
  static byte[] boxes(int count, double spacing, long seed) {
    Random random = new Random(seed);
    double field = spacing * Math.sqrt(count);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      text.append(
          String.format(
              Locale.ROOT,
              "%.3f %.3f %.3f %.3f %.4f\n",
              random.nextDouble(field),
              random.nextDouble(field),
              random.nextDouble(10, 40),
              random.nextDouble(10, 40),
              random.nextDouble(-180, 180)));
    }
    return text.toString().getBytes(UTF_8);
  }

  private static Case scatter(int triangles) {
    return Workload.SCATTER.of(triangles);
  }

  private static List<long[]> rings(int triangles) {
    return scatter(triangles).shapes().stream()
        .map(shape -> coordinates(Case.onlyRing(shape).orElseThrow()))
        .toList();
  }

  private static long[] coordinates(List<Point> ring) {
    return IntStream.range(0, 2 * ring.size())
        .mapToLong(i -> (long) (i % 2 == 0 ? ring.get(i / 2).doubleX() : ring.get(i / 2).doubleY()))
        .toArray();
  }

  /** A clockwise square, and then counter-clockwise triangles in rows inside it. */
  private static List<long[]> sieve(int holes) {
    long row = (long) Math.sqrt(holes) + 1;
    long side = 3 * row;
    return IntStream.range(-1, holes)
        .mapToObj(
            i -> {
              long x = 3 * (i % row) + 1;
              long y = 3 * (i / row) + 1;
              return i < 0
                  ? new long[] {0, 0, 0, side, side, side, side, 0}
                  : new long[] {x, y, x + 1, y, x, y + 1};
            })
        .toList();
  }

  private static byte[] text(int triangles, String before, String each, String after) {
    return rings(triangles).stream()
        .map(c -> String.format(Locale.ROOT, each, c[0], c[1], c[2], c[3], c[4], c[5]))
        .collect(Collectors.joining("", before, after))
        .getBytes(UTF_8);
  }

  private static byte[] wkb(List<long[]> triangles) {
    ByteBuffer file = ByteBuffer.allocate(61 * triangles.size());
    for (long[] triangle : triangles) {
      putDoubles(triangle, file.put((byte) 0).putInt(3).putInt(1).putInt(3));
    }
    return file.array();
  }

  private static byte[] shapefile(List<List<long[]>> records) {
    int length = 100 + records.stream().mapToInt(rings -> 8 + contentLength(rings)).sum();
    ByteBuffer file = ByteBuffer.allocate(length).putInt(9994).putInt(24, length / 2).position(100);
    for (int i = 0; i < records.size(); i++) {
      List<long[]> rings = records.get(i);
      file.order(BIG_ENDIAN).putInt(i + 1).putInt(contentLength(rings) / 2);
      file.order(LITTLE_ENDIAN).putInt(5).put(new byte[32]).putInt(rings.size());
      file.putInt(rings.stream().mapToInt(ring -> ring.length / 2).sum());
      int start = 0;
      for (long[] ring : rings) {
        file.putInt(start);
        start += ring.length / 2;
      }
      rings.forEach(ring -> putDoubles(ring, file));
    }
    return file.array();
  }

  private static int contentLength(List<long[]> rings) {
    return 44 + rings.stream().mapToInt(ring -> 4 + 8 * ring.length).sum();
  }

  private static void putDoubles(long[] coordinates, ByteBuffer file) {
    for (long coordinate : coordinates) {
      file.putDouble(coordinate);
    }
  }
}
