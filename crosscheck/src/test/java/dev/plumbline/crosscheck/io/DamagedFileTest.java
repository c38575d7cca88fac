package dev.plumbline.crosscheck.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.model.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Whatever happens to a file, it gives a case or one line that names it. */
class DamagedFileTest {
  private static final List<String> PIECES =
      List.of(
          "",
          "",
          "0",
          "9",
          "-",
          ".",
          ",",
          ";",
          " ",
          "\t",
          "\n",
          "\"",
          "#",
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          ":",
          "/",
          "\\",
          "e9",
          "x",
          "\0",
          "\u00ff",
          "null",
          "EMPTY",
          "99999999999999999999");

  @Example
  void cutAnywhere() throws IOException {
    for (Path file : EveryFormatTest.examples()) {
      byte[] bytes = Files.readAllBytes(file);
      for (int length = 0; length < bytes.length; length++) {
        readOrRefuse(file, Arrays.copyOf(bytes, length));
      }
    }
  }

  @Property(seed = "1", tries = 300)
  void mutated(@ForAll long seed) throws IOException {
    Random random = new Random(seed);
    for (Path file : EveryFormatTest.examples()) {
      StringBuilder text = new StringBuilder(Files.readString(file, ISO_8859_1));
      for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(3), PIECES.get(random.nextInt(PIECES.size())));
      }
      readOrRefuse(file, text.toString().getBytes(ISO_8859_1));
    }
  }

  private static void readOrRefuse(Path file, byte[] bytes) {
    for (String name : List.of(file.getFileName().toString(), "unnamed")) {
      try {
        assertThat(new CaseReader(ReadOptions.DEFAULT).read(name, bytes).cases()).hasSize(1);
      } catch (Refusal e) {
        assertThat(e.getMessage())
            .matches("(?s)" + name + "(:[1-9]\\d*)?: .{10,300}")
            .doesNotContain("Exception", "ReadFeature", "Source:");
      }
    }
  }
}
