package dev.plumbline.crosscheck.io.mesh;

import static dev.plumbline.crosscheck.io.Solved.solve;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.cli.Run;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.Solved;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.exact.Shape;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StlReaderTest {
  private static final String FACET =
      "facet normal -1.#IND nan 0~outer loop~vertex 0 0 0~vertex 4 0 0~vertex 0 2 1~endloop~endfacet~";

  @Test
  void readsText() {
    solve("solid~" + FACET + "endsolid").gives("4");
    solve("SOLID a facet~" + FACET + "ENDSOLID a~solid b~endsolid b", "--project xz").gives("2");
  }

  @Test
  void refusesDamagedText() {
    solve("solid~" + FACET).isRefused("-:8: expected 'facet' or 'endsolid', but the text ends");
    solve("solid~" + FACET.replace("endloop", "vertex 1 1 1~endloop") + "endsolid")
        .isRefused("-:7: expected 'endloop'");
  }

  @Test
  void readsTheFloatsOfABinaryFileExactly() {
    assertThat(read("unnamed", binary(0.1f)).shapes())
        .containsExactly(Shape.triangle(0, 0, 0.1f, 0, 0, 2));
  }

  @Test
  void projectsABinaryFile(@TempDir Path folder) throws IOException {
    Path file = Files.write(folder.resolve("a.stl"), binary(4));
    new Solved(Run.of("solve", "--project", "xz", file)).gives("2");
  }

  @Test
  void refusesADamagedBinaryFile() {
    assertThatThrownBy(() -> read("a.stl", Arrays.copyOf(binary(4), 84)))
        .hasMessage("a.stl: the count says 1 facet, but the file holds 0");
    assertThatThrownBy(() -> read("a.stl", Arrays.copyOf(binary(4), 185)))
        .hasMessage("a.stl: the count says 1 facet, but the file holds 2 and 1 byte");
    assertThatThrownBy(() -> read("a.stl", binary(Float.NaN))).hasMessageContaining("facet 1 has");
  }

  private static Case read(String name, byte[] bytes) {
    return new CaseReader(ReadOptions.DEFAULT).read(name, bytes).single();
  }

  /** One facet, under a header that starts as text does. */
  private static byte[] binary(float x) {
    ByteBuffer stl = ByteBuffer.allocate(134).order(ByteOrder.LITTLE_ENDIAN);
    stl.put(new byte[] {'s', 'o', 'l', 'i', 'd', ' '}).position(80).putInt(1);
    for (float value : new float[] {0, 0, 1, 0, 0, 0, x, 0, 0, 0, 2, 1}) {
      stl.putFloat(value);
    }
    return stl.array();
  }
}
