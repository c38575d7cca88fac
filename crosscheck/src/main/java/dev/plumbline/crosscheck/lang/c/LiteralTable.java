package dev.plumbline.crosscheck.lang.c;

import dev.plumbline.crosscheck.shadow.Constant;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Replaces the notable literals of a module by handles, wherever they stand, and lists them for the
 * runtime.
 */
final class LiteralTable {
  private static final String LITERAL = "(-?\\d\\.\\d+e[-+]\\d+|0xK?\\p{XDigit}{14,20})\\b";
  private static final Pattern TYPED =
      Pattern.compile("\\b" + FloatType.ANY + "( noundef)? " + LITERAL);
  private static final Pattern PHI = Pattern.compile(" = phi " + FloatType.ANY + " ");
  private static final Pattern INCOMING = Pattern.compile("\\[ " + LITERAL);
  private static final int LONG_BIAS = 16383 + 63;

  private final Map<String, Integer> rows = new LinkedHashMap<>();

  /**
   * The line with its handles. The place is the file's index and the line's number, as C writes
   * them.
   */
  String rewrite(String line, String place) {
    Matcher phi = PHI.matcher(line);
    if (phi.find()) {
      return INCOMING
          .matcher(line)
          .replaceAll(found -> "[ " + replace(phi.group(1), found.group(1), place));
    }
    return TYPED
        .matcher(line)
        .replaceAll(
            found ->
                found.group(1)
                    + Objects.requireNonNullElse(found.group(2), "")
                    + " "
                    + replace(found.group(1), found.group(3), place));
  }

  private String replace(String typeName, String literal, String place) {
    String hex;
    if (literal.startsWith("0xK")) {
      int head = Integer.parseInt(literal.substring(3, 7), 16);
      hex =
          (head >> 15 == 0 ? "0x" : "-0x")
              + literal.substring(7)
              + "p"
              + ((head & 0x7FFF) - LONG_BIAS);
    } else {
      hex =
          Double.toHexString(
              literal.startsWith("0x")
                  ? Double.longBitsToDouble(Long.parseUnsignedLong(literal.substring(2), 16))
                  : Double.parseDouble(literal));
    }
    if (!Constant.isNotable(Double.parseDouble(hex))) {
      return literal;
    }
    FloatType type = FloatType.named(typeName);
    return type.handle(
        rows.computeIfAbsent(
            "{" + hex + "L, " + type.code + ", " + place + "}", row -> rows.size() + 1));
  }

  /** The rows of a table in C, in the order of their handles. */
  Set<String> rows() {
    return rows.keySet();
  }
}
