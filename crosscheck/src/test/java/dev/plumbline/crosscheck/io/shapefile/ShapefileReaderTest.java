package dev.plumbline.crosscheck.io.shapefile;

import static dev.plumbline.crosscheck.io.shapefile.Shapefiles.POLYGON;
import static dev.plumbline.crosscheck.io.shapefile.Shapefiles.content;
import static dev.plumbline.crosscheck.io.shapefile.Shapefiles.file;
import static dev.plumbline.crosscheck.io.shapefile.Shapefiles.hole;
import static dev.plumbline.crosscheck.io.shapefile.Shapefiles.shell;
import static java.nio.ByteOrder.LITTLE_ENDIAN;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.io.Solved;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ShapefileReaderTest {
  private static final int FIRST_CONTENT = 108;

  @TempDir private Path folder;

  @ParameterizedTest
  @ValueSource(ints = {5, 15, 25})
  void readsEachRecordAsAShapeWithOrWithoutZAndM(int type) throws IOException {
    byte[] file = file(content(type, shell(0, 4), hole(1, 2)), content(type, shell(0, 3)));
    solve(file, "--op", "intersection").gives("8");
  }

  @Test
  void findsEachHolesShellInAnyOrderAndEitherDirection() throws IOException {
    List<double[]> rings =
        new ArrayList<>(
            List.of(
                shell(0, 10),
                hole(1, 9),
                shell(2, 8),
                hole(3, 7),
                shell(20, 22),
                hole(20.5, 21.5)));
    Random random = new Random(1);
    for (int i = 0; i < 20; i++) {
      Collections.shuffle(rings, random);
      solve(polygon(rings.toArray(new double[0][]))).gives("59");
    }
    solve(polygon(hole(0, 4), shell(1, 2), hole(5, 6))).gives("16");
  }

  @Test
  void warnsThatALayerOfDecimalsMissesItsDoubles() throws IOException {
    Path binary = Files.write(folder.resolve("a.shp"), polygon(shell(0.1, 0.3)));
    Path text =
        Files.writeString(
            folder.resolve("b.wkt"), "POLYGON ((0.1 0.1, 0.3 0.1, 0.3 0.3, 0.1 0.3))");
    Run exact = Run.of("solve", "--op", "xor", "--layers", binary, text);
    assertThat(exact.out()).contains("E-18");
    assertThat(exact.err()).contains("--as-double");
    Run advised = Run.of("solve", "--op", "xor", "--layers", "--as-double", binary, text);
    assertThat(advised.out() + advised.err()).isEqualTo("0\n");
    assertThat(Run.of("solve", "--layers", binary, binary).err()).isEmpty();
  }

  @Test
  void takesAHoleWhoseVerticesAllTouchItsShell() throws IOException {
    solve(polygon(shell(0, 4), new double[] {2, 0, 4, 2, 2, 4, 0, 2, 2, 0})).gives("8");
    double[] notched = {0, 0, 0, 4, 2, 2, 4, 4, 4, 0, 0, 0};
    solve(polygon(notched, new double[] {0, 4, 2, 2, 4, 4, 0, 4})).gives("16");
  }

  @Test
  void doesNotGuessAtRingsThatRunAlikeOrCross() throws IOException {
    byte[] nested = polygon(shell(0, 4), shell(1, 2));
    solve(nested).isRefused("a.shp: record 1...two readings fit...even-odd...non-zero");
    solve(nested, "--fill", "even-odd").givesWithWarning("15", "different results");
    solve(nested, "--fill", "non-zero").givesWithWarning("16", "different results");
    solve(polygon(shell(0, 4), new double[] {1, 1, 5, 2, 1, 3, 1, 1}))
        .isRefused("a.shp: shape 1: a hole leaves the shell");
    solve(polygon(shell(0, 4), hole(3, 5))).isRefused("a hole leaves the shell");
  }

  @Test
  void countsWhatItSkips() throws IOException {
    byte[] point = ByteBuffer.allocate(20).order(LITTLE_ENDIAN).putInt(1).array();
    solve(file(new byte[4], point, content(13, shell(0, 9)), content(POLYGON, shell(0, 2))))
        .givesWithWarning("4", "1 point, 1 line, 1 record without geometry");
  }

  @Test
  void keepsTheBitsUnlessAskedForFloats() throws IOException {
    byte[] file = polygon(shell(0, 16_777_217));
    solve(file, "--op", "perimeter").gives("67108868");
    solve(file, "--op", "perimeter", "--as-float").gives("67108864");
  }

  @Test
  void believesNoCountAndNoLength() throws IOException {
    byte[] whole = polygon(shell(0, 4), hole(1, 2));
    for (int count : new int[] {Integer.MAX_VALUE, -1, 1 << 28, 0}) {
      solve(with(whole, FIRST_CONTENT + 36, count)).isRefused("record 1 counts");
      solve(with(whole, FIRST_CONTENT + 40, count)).isRefused("record 1 counts");
      solve(with(whole, FIRST_CONTENT - 4, Integer.reverseBytes(count))).isRefused("does not fit");
    }
    solve(with(whole, FIRST_CONTENT + 36, 1)).isRefused("record 1 counts 1 ring and");
    solve(with(whole, FIRST_CONTENT + 40, 8)).isRefused("record 1 counts 2 rings and 8 points");
    solve(with(whole, FIRST_CONTENT + 48, 11)).isRefused("rings that do not follow one another");
    solve(Arrays.copyOf(whole, 100)).isRefused("header says 320 bytes, but the file has 100");
    solve(polygon(shell(0, Double.NaN))).isRefused("infinite or NaN");
  }

  @Test
  void followsTheIndexOfAFileThatWasEdited() throws IOException {
    byte[] old = content(POLYGON, shell(0, 10));
    byte[] other = content(POLYGON, shell(20, 21));
    int second = 100 + 8 + old.length;
    int third = second + 8 + other.length;
    byte[] edited = file(old, other, content(POLYGON, shell(0, 2)));
    ByteBuffer.wrap(edited).putInt(third, 1);
    solve(edited).isRefused("record 3 has the number of an earlier one....shx");

    ByteBuffer index = ByteBuffer.allocate(116).putInt(0, 9994).putInt(24, 58).position(100);
    index.putInt(third / 2).putInt(old.length / 2).putInt(second / 2).putInt(other.length / 2);
    Files.write(folder.resolve("a.shx"), index.array());
    solve(edited).gives("5");
    solve(edited, "--op", "difference").gives("4");
    // The index of some other file is ignored.
    solve(polygon(shell(0, 3))).gives("9");
  }

  @Test
  void skipsWhatTheTableMarksAsDeleted() throws IOException {
    ByteBuffer table = ByteBuffer.allocate(37).order(LITTLE_ENDIAN).putInt(4, 2);
    table.putChar(8, (char) 33).putChar(10, (char) 2).put(33, "*1 2".getBytes(UTF_8));
    Files.write(folder.resolve("a.dbf"), table.array());
    solve(file(content(POLYGON, shell(0, 10)), content(POLYGON, shell(0, 2))))
        .givesWithWarning("4", "1 record that the .dbf marks as deleted");
  }

  @Test
  void namesWhatIsNoPolygonFile() throws IOException {
    byte[] whole = polygon(shell(0, 4));
    solve(with(whole, FIRST_CONTENT, 31)).isRefused("MultiPatch...ogr2ogr...out.geojson");
    solve(with(whole, 100, Integer.reverseBytes(50))).isRefused("give the .shp");
    assertThat(Solved.solve("0", "--format shp").run().err()).contains("does not start as");
  }

  private static byte[] polygon(double[]... rings) {
    return file(content(POLYGON, rings));
  }

  private static byte[] with(byte[] file, int offset, int value) {
    return ByteBuffer.wrap(file.clone()).order(LITTLE_ENDIAN).putInt(offset, value).array();
  }

  private Solved solve(byte[] file, String... options) throws IOException {
    List<Object> args =
        new ArrayList<>(List.of("solve", Files.write(folder.resolve("a.shp"), file)));
    args.addAll(List.of(options));
    return new Solved(Run.of(args.toArray()));
  }
}
