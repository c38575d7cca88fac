package dev.plumbline.crosscheck.io.list;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.plumbline.crosscheck.io.list.Token.Kind;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.io.wkt.WktReader;
import dev.plumbline.crosscheck.model.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Finds WKT and hex WKB in whatever surrounds it but a comment, and reads each as one shape. All
 * else is passed over, and so must be too short of numbers to be a shape.
 */
public final class EmbeddedWkt {
  private static final int TOKENS_INSPECTED = 2000;
  private static final int BYTES_INSPECTED = 200;
  private static final int PAIRS_IN_A_SHAPE = 3;

  /** A word, brackets, and two numbers with only space between them, which no call has. */
  private static final String WHOLE =
      "[A-Za-z]{3,}+(?: [ZMzm]++)?\\s*+(?:EMPTY\\b|(?<=[\"'][A-Za-z]{1,20} )(?i:empty)[\"']"
          + "|\\([A-Za-z\\s(\\\\]*+(?:(?<=EMPTY)|[-+.\\d][^\\s,()]*+\\s++[-+.]*+\\d))";

  /** A name in capitals, whose string or text ends before its first point. */
  private static final String BROKEN_OFF =
      "[A-Z]{7,}+[ ZM]*+\\([A-Z\\s(]*+(?:[\"']\\s*+[+.|\\\\\"']|[-+.\\d\\s]*+\\z)";

  /** What may start a geometry. Shapely's repr, in angle brackets, is rounded and so is none. */
  private static final Pattern START =
      Pattern.compile(
          "(?<![\\w<])(?:" + WHOLE + "|" + BROKEN_OFF + "|(?:0?x)?(?<hex>0[01]\\p{XDigit}{16}))");

  /** The last word of a file that was cut inside the start of a geometry. */
  private static final Pattern FRAGMENT =
      Pattern.compile("0[01]\\p{XDigit}*|(?:MU|PO|GE|TR)[A-Z]*");

  private record Found(int start, int end, String name) {}

  private final SourceFile source;
  private final Lexer lexer;
  private final ReadingSummary summary;
  private final List<Found> found = new ArrayList<>();
  private final Set<String> names = new HashSet<>();

  /** Why what surrounds the geometries cannot be passed over. */
  private @Nullable Refusal obstacle;

  private int pairs;

  // How the first geometry stands: in brackets that close, beside a delimiter, or after a key.
  private boolean enclosed;
  private boolean delimited;
  private boolean field;

  private EmbeddedWkt(SourceFile source, ShapeCollector shapes, boolean whole) {
    this.source = source;
    summary = new ReadingSummary(shapes);
    lexer = new Lexer(source, summary::passComment);
    scan(whole);
  }

  /** Whether a geometry near the top stands in brackets, and so in code and not in a table. */
  public static boolean isInCode(SourceFile text) {
    return top(text).enclosed;
  }

  /** Whether there is one near the top, other than a field beside coordinate lists. */
  static boolean outweighsLists(SourceFile text) {
    EmbeddedWkt top = top(text);
    return !top.found.isEmpty() && !(top.field && top.obstacle != null);
  }

  private static EmbeddedWkt top(SourceFile text) {
    return new EmbeddedWkt(text, new ShapeCollector(ReadOptions.DEFAULT), false);
  }

  static void read(SourceFile text, ShapeCollector shapes) {
    new EmbeddedWkt(text, shapes, true).addTo(shapes);
  }

  /** Reads text that has fitted no format, if it is no table and all of its shapes are WKT. */
  public static boolean tryRead(SourceFile text, ShapeCollector shapes) {
    EmbeddedWkt all = new EmbeddedWkt(text, shapes, true);
    boolean fits = !all.found.isEmpty() && all.obstacle == null && (all.enclosed || !all.delimited);
    if (fits) {
      all.addTo(shapes);
    }
    return fits;
  }

  private void addTo(ShapeCollector shapes) {
    if (obstacle != null) {
      throw obstacle;
    }
    for (Found geometry : found) {
      String written = source.text(geometry.start, geometry.end);
      String joined =
          written
              .replaceAll("[\"']\\s*+(?:[+.\\\\]|\\|\\|)?\\s*+[\"']", "")
              .replaceAll("\\\\[nrt\\r\\n]", " ");
      if (joined.equals(written)) {
        WktReader.readOne(source, geometry.start, shapes);
      } else {
        WktReader.readOne(SourceFile.within(source.at(geometry.start), joined), 0, shapes);
      }
      summary.nameShapes(geometry.name);
    }
    summary.end();
  }

  private void scan(boolean whole) {
    String name = "";
    int depth = 0;
    int firstDepth = 0;
    // Further arguments beside a geometry, such as the expected results of a test, are no points.
    boolean beside = false;
    boolean concernsShape = false;
    Token mover = null;
    Token last = lexer.peek();
    for (int seen = 0;
        (seen < TOKENS_INSPECTED || (whole && obstacle == null)) && !lexer.peek().is(Kind.END);
        seen++) {
      Token token = lexer.next();
      String text = lexer.text(token);
      if (last.is(Kind.SEMICOLON)
          || (token.startsLine() && depth <= 0 && lexer.mark(token) != '.')) {
        concernsShape = names.contains(text) && lexer.peek().is(Kind.EQUALS);
        mover = null;
        name = last.endsLabel() ? name : "";
      }
      int start = geometryStart(token);
      if (lexer.mark(token) == '-' && lexer.at(token.start() + 1) == '-') {
        summary.passComment(source.text(token.start(), lexer.lineEnd(token.start())));
        lexer.moveTo(lexer.lineEnd(token.start()));
      } else if (start >= 0) {
        Found geometry = take(start, name);
        if (found.size() == 1) {
          firstDepth = depth;
          field = depth > 0 && last.is(Kind.COLON);
          delimited =
              token.startsLine()
                  ? isDelimited(geometry.end, lexer.peek())
                  : isDelimited(last.start(), token);
        }
        name = "";
        concernsShape = true;
        beside = depth > 0 && lexer.peek().is(Kind.COMMA);
      } else if (token.isName() && lexer.peek().endsLabel() && !text.equalsIgnoreCase("x")) {
        name = last.is(Kind.COLON) ? name : text;
      } else {
        depth += token.nesting();
        enclosed |= firstDepth > 0 && depth < firstDepth;
        beside &= token.nesting() == 0;
        mover =
            token.is(Kind.WORD) && lexer.peek().is(Kind.OPEN) && Calls.movesPoints(text)
                ? token
                : mover;
        concernsShape |= passOver(token, beside);
      }
      if (concernsShape && mover != null && obstacle == null) {
        obstacle = source.at(mover.start()).refusal(Calls.unevaluated(lexer.text(mover)));
      }
      last = token;
    }
  }

  /** Returns whether the token starts a pair of numbers. A time of day starts none. */
  private boolean passOver(Token token, boolean beside) {
    String text = lexer.text(token);
    Token next = lexer.peek();
    boolean argument = lexer.take(Kind.COMMA) && beside;
    boolean pair =
        token.is(Kind.NUMBER)
            ? lexer.peek().is(Kind.NUMBER)
                && !argument
                && lexer.at(token.start() - 1) != ':'
                && lexer.at(lexer.peek().end()) != ':'
            : text.equalsIgnoreCase("x") && next.endsLabel();
    lexer.returnTo(next);
    pairs += (pair ? 1 : 0) + (token.is(Kind.WORD) && text.indexOf('<') > 0 ? 0 : pairsIn(text));
    boolean cutShort = next.is(Kind.END) && FRAGMENT.matcher(text).matches();
    if ((pairs >= PAIRS_IN_A_SHAPE || cutShort) && obstacle == null) {
      obstacle =
          source
              .at(token.start())
              .refusal(
                  SourceFile.quote(text)
                      + " may be part of a shape, but beside WKT nothing else is read;"
                      + " give all shapes in one form, and leave out other numbers");
    }
    if (token.isName() || token.is(Kind.NUMBER)) {
      summary.passWord(text);
    }
    return pair;
  }

  private static int pairsIn(String text) {
    return Statement.TEXT_WITH_COORDINATES
        .matcher(text)
        .results()
        .mapToInt(match -> match.group().matches("\\p{XDigit}+") ? PAIRS_IN_A_SHAPE : 1)
        .sum();
  }

  private boolean isDelimited(int from, Token next) {
    return !next.startsLine()
        && source
            .text(from, Math.min(next.start() + 1, next.end()))
            .matches("[\"' ]*[,;|].*|.*\t.*");
  }

  /** The offset in a token at which a geometry starts, or -1. */
  private int geometryStart(Token token) {
    int length = token.end() - token.start();
    if (length < (token.is(Kind.NUMBER) ? 2 * Long.BYTES : "TIN".length())) {
      return -1;
    }
    int end = Math.min(source.bytes().length, token.end() + BYTES_INSPECTED);
    String text = new String(source.bytes(), token.start(), end - token.start(), ISO_8859_1);
    for (Matcher match = START.matcher(text); match.find() && match.start() < length; ) {
      int start = token.start() + Math.max(match.start(), match.start("hex"));
      String head = source.text(start, Math.min(end, start + BYTES_INSPECTED));
      if (WktReader.recognises(SourceFile.within(source.at(start), head))) {
        return start;
      }
    }
    return -1;
  }

  /** Takes a geometry, which may span lines and strings, and the quotes after it. */
  private Found take(int start, String name) {
    int end = start;
    boolean hex = !Character.isLetter(lexer.at(start));
    for (int depth = 0; end < source.bytes().length; end++) {
      int mark = lexer.at(end);
      depth += mark == '(' ? 1 : mark == ')' ? -1 : 0;
      boolean last =
          hex
              ? !Character.isLetterOrDigit(lexer.at(end + 1))
              : depth == 0
                  && (mark == ')'
                      || source.text(Math.max(start, end - 4), end + 1).equalsIgnoreCase("EMPTY"));
      if (last) {
        end++;
        break;
      }
    }
    Found geometry = new Found(start, end, name);
    found.add(geometry);
    names.add(name);
    while (lexer.at(end) == '"' || lexer.at(end) == '\'') {
      end++;
    }
    lexer.moveTo(end);
    return geometry;
  }
}
