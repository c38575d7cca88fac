package dev.plumbline.crosscheck.io.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** What printers and languages put beside a list. It has numbers or brackets, but is no data. */
public final class Remarks {
  private static final int LONGEST = 200;

  /** One kind. Its fixed start spares nearly all other text the pattern. */
  private static final class Remark {
    final byte[] start;
    final Pattern rest;

    Remark(String start, String rest) {
      this.start = start.getBytes(ISO_8859_1);
      this.rest = Pattern.compile(rest);
    }
  }

  private static final List<Remark> ANYWHERE =
      List.of(
          // Rust's ndarray.
          new Remark(", shape=", "\\[[\\d, ]*], strides=\\[[-\\d, ]*], layout=.{1,20}? ndim=\\d+"),
          // GDB.
          new Remark("std::vector of length ", "\\d+, capacity \\d+ ="),
          // TypeScript.
          new Remark(
              "as ", "(?:const|[A-Z][\\w.]*+|number|\\[number, ?number])(?:\\[])*+(?![(<])"));

  private static final List<Remark> AT_LINE_START =
      List.of(
          // Rust's dbg!.
          new Remark("[", "[\\w/\\\\.-]+\\.rs(?::\\d+)+]"),
          // The length of an array, in a browser's console.
          new Remark("(", "\\d+\\)(?= \\[)"));

  private Remarks() {}

  /** The offset after a remark, or the same offset if none starts there. */
  public static int end(byte[] bytes, int start, boolean startsLine) {
    int end = end(ANYWHERE, bytes, start);
    return end == start && startsLine ? end(AT_LINE_START, bytes, start) : end;
  }

  private static int end(List<Remark> remarks, byte[] bytes, int start) {
    for (Remark remark : remarks) {
      int from = start + remark.start.length;
      if (from < bytes.length
          && bytes[start] == remark.start[0]
          && Arrays.equals(bytes, start, from, remark.start, 0, remark.start.length)) {
        int length = Math.min(LONGEST, bytes.length - from);
        Matcher rest = remark.rest.matcher(new String(bytes, from, length, ISO_8859_1));
        if (rest.lookingAt()) {
          return from + rest.end();
        }
      }
    }
    return start;
  }
}
