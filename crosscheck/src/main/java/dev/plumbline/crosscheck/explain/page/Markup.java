package dev.plumbline.crosscheck.explain.page;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Objects;

/** HTML or SVG under construction. Text and attribute values are always escaped. */
final class Markup {
  private final StringBuilder out = new StringBuilder();
  private final Deque<String> open = new ArrayDeque<>();

  /** Starts an element. Attributes come as names and values in turn. */
  Markup open(String tag, Object... attributes) {
    start(tag, attributes).append('>');
    open.push(tag);
    return this;
  }

  Markup close() {
    out.append("</").append(open.pop()).append(">\n");
    return this;
  }

  /** Adds an element without content. */
  Markup empty(String tag, Object... attributes) {
    start(tag, attributes).append("/>\n");
    return this;
  }

  /** Adds an element that holds some text. */
  Markup element(String tag, String text, Object... attributes) {
    return open(tag, attributes).text(text).close();
  }

  Markup text(String text) {
    text.codePoints().forEach(this::escape);
    return this;
  }

  Markup add(Markup inner) {
    out.append(inner);
    return this;
  }

  /** Adds style sheets from this package's own resources. */
  Markup style(String... names) {
    open("style");
    for (String name : names) {
      try (InputStream in = Objects.requireNonNull(Markup.class.getResourceAsStream(name), name)) {
        out.append(new String(in.readAllBytes(), StandardCharsets.UTF_8));
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return close();
  }

  /** Starts a drawing that is a file of its own, with its style and its background. */
  static Markup file(String title, int height) {
    return new Markup()
        .open(
            "svg",
            "xmlns",
            "http://www.w3.org/2000/svg",
            "viewBox",
            "0 0 " + Panel.WIDTH + " " + height,
            "width",
            Panel.WIDTH,
            "height",
            height,
            "role",
            "img")
        .element("title", title)
        .style("drawing.css")
        .empty(
            "rect",
            "class",
            "card",
            "x",
            0.5,
            "y",
            0.5,
            "width",
            Panel.WIDTH - 1,
            "height",
            height - 1,
            "rx",
            10);
  }

  /** Starts a drawing inside a page. */
  static Markup drawing(String label, int width, int height) {
    return new Markup()
        .open("svg", "viewBox", "0 0 " + width + " " + height, "role", "img", "aria-label", label);
  }

  Markup line(String style, double x1, double y1, double x2, double y2) {
    return empty("line", "class", style, "x1", x1, "y1", y1, "x2", x2, "y2", y2);
  }

  Markup circle(String style, double x, double y, double radius) {
    return empty("circle", "class", style, "cx", x, "cy", y, "r", radius);
  }

  Markup box(String style, double x, double y, double width, double height) {
    return empty("rect", "class", style, "x", x, "y", y, "width", width, "height", height);
  }

  Markup label(String style, double x, double y, String text) {
    return element("text", text, "class", style, "x", x, "y", y);
  }

  /** A length in a drawing, to a tenth. */
  static String number(double value) {
    return BigDecimal.valueOf(Math.round(value * 10), 1).stripTrailingZeros().toPlainString();
  }

  private StringBuilder start(String tag, Object... attributes) {
    out.append('<').append(tag);
    for (int i = 0; i < attributes.length; i += 2) {
      out.append(' ').append(attributes[i]).append("=\"");
      text(
          attributes[i + 1] instanceof Double value ? number(value) : attributes[i + 1].toString());
      out.append('"');
    }
    return out;
  }

  /** XML has no way to write most control characters, so they are replaced. */
  private void escape(int c) {
    switch (c) {
      case '&' -> out.append("&amp;");
      case '<' -> out.append("&lt;");
      case '>' -> out.append("&gt;");
      case '"' -> out.append("&quot;");
      case '\n' -> out.append('\n');
      default ->
          out.appendCodePoint(Character.isISOControl(c) || c == 0xFFFE || c == 0xFFFF ? '?' : c);
    }
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
