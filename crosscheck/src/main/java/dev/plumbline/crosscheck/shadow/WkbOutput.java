package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.shadow.wire.Wire;
import dev.plumbline.crosscheck.solver.AnswerParser;
import dev.plumbline.crosscheck.solver.Outcome;
import java.util.HexFormat;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.regex.Pattern;

/**
 * An answer in hex WKB, which has the bits of its numbers where other answers have their digits.
 */
final class WkbOutput {
  private static final Pattern HEX = Pattern.compile("0[01]\\p{XDigit}{16,}+\\s*+");

  /** A program in C copies the bytes of a handle, in either order. */
  private static final Pattern HANDLE =
      Pattern.compile(
          "(?i)(\\p{XDigit}{8})%08x|%08x(\\p{XDigit}{8})"
              .formatted(Integer.reverseBytes(Wire.DOUBLE_TAG), Wire.DOUBLE_TAG));

  private WkbOutput() {}

  static boolean is(String output) {
    return HEX.matcher(output).matches();
  }

  /**
   * The output with the machine's numbers in the place of any handles, whose indices go to {@code
   * found}.
   */
  static String withoutHandles(String output, List<ShadowValue> values, IntConsumer found) {
    return HANDLE
        .matcher(output)
        .replaceAll(
            handle -> {
              boolean reversed = handle.group(1) != null;
              int index =
                  reversed
                      ? Integer.reverseBytes(HexFormat.fromHexDigits(handle.group(1)))
                      : HexFormat.fromHexDigits(handle.group(2));
              if (index < 0 || index >= values.size()) {
                return handle.group();
              }
              found.accept(index);
              long bits = Double.doubleToRawLongBits(values.get(index).high());
              return HexFormat.of().toHexDigits(reversed ? Long.reverseBytes(bits) : bits);
            });
  }

  /** The same answer in WKT, where its numbers can be tied to their shadows. */
  static String asText(String output) {
    return AnswerParser.parse(output) instanceof Outcome.Geometry shape ? shape.written() : output;
  }
}
