package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Token.Kind;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.model.RotatedBox;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * A statement or a line of prose, of which nothing is asked but whether it may hold coordinates. It
 * ends at a semicolon or a line's end outside its brackets, or with a brace that opens a block.
 *
 * @param tokens all of them, or those up to where it plainly has coordinates
 * @param outline a character for each: n for a number, x for the name of an axis, c for text with
 *     coordinates in it or a bracket that never closes, w for any other word or string, o for an
 *     operator, and else its mark. Braces count as square brackets, but for that of a block.
 */
record Statement(List<Token> tokens, String outline) {
  /** Two numbers in a row, or as many hex digits as the shortest WKB has. */
  static final Pattern TEXT_WITH_COORDINATES = Pattern.compile("\\d[ ,]+[-+.]*\\d|\\p{XDigit}{42}");

  private static final Pattern AXIS =
      Pattern.compile("(?i)[._]?(?:[xy]|lat|lon|lng)(?:g?itude)?_?");
  private static final Pattern PAIR = Pattern.compile("c|n,?(?:x[:=])?n|\\(n\\),w\\(n\\)");

  /** Points that are variables, a list that a console left out, or an empty one as a value. */
  private static final Pattern LIST =
      Pattern.compile(
          "[\\[(][wxn],[wxn][\\])],w?[\\[(][wxn],[wxn][\\])]|\\[\\[w]|:\\[]|=[w(\\[]*\\[][)\\]]*$|^\\[");

  private static final Pattern MEMBER = Pattern.compile("[,:=(]n(?=[,)\\]])");

  static Statement take(Lexer lexer) {
    List<Token> tokens = new ArrayList<>();
    StringBuilder outline = new StringBuilder();
    int depth = 0;
    int numbers = 0;
    boolean creates = false;
    boolean ends = false;
    while (!ends) {
      Token token = lexer.next();
      boolean block =
          lexer.mark(token) == '{' && opensBlock(lexer, outline, depth == 0 && !creates);
      tokens.add(token);
      outline.append(block ? '{' : depth > InputLimits.NESTING ? 'c' : letter(lexer, token));
      // A stray quote hides the rest of its line, and with it any bracket that closes there.
      boolean stray = token.is(Kind.OTHER) && token.end() > token.start() + 1;
      depth = stray ? 0 : Math.max(0, depth + token.nesting());
      numbers += token.is(Kind.NUMBER) ? 1 : 0;
      creates |=
          token.is(Kind.EQUALS)
              ? depth == 0
              : token.is(Kind.WORD) && lexer.text(token).equals("new");
      Token next = lexer.peek();
      boolean goesOn = depth > 0 || (creates && lexer.mark(next) == '{');
      ends =
          block
              || next.is(Kind.END)
              || (!goesOn && (next.startsLine() || next.is(Kind.SEMICOLON)))
              || (numbers > 2
                  && PAIR.matcher(outline.substring(Math.max(0, outline.length() - 5))).find());
    }
    boolean cutShort = depth > 0 && lexer.peek().is(Kind.END) && outline.indexOf("{") < 0;
    return new Statement(tokens, outline + (cutShort ? "c" : ""));
  }

  /**
   * Whether it has just one pair of numbers, and keeps that in no variable, as {@code xlim(0, 9)}.
   */
  boolean usesOnePair() {
    return outline.matches("(?=w[(,]|.*[:{]$)[^nc]*\\(n,n\\)[^nc]*");
  }

  boolean mayHoldCoordinates() {
    return PAIR.matcher(outline).find()
        || LIST.matcher(outline).find()
        || MEMBER.matcher(outline).results().count() >= RotatedBox.NUMBERS;
  }

  private static char letter(Lexer lexer, Token token) {
    String text = lexer.text(token);
    boolean quoted = !token.is(Kind.WORD) || text.startsWith("<");
    if (quoted && text.length() > 2 && TEXT_WITH_COORDINATES.matcher(text).find()) {
      return 'c';
    }
    return switch (token.kind()) {
      case NUMBER, STRING, WORD ->
          lexer.isNumber(token) ? 'n' : AXIS.matcher(text).matches() ? 'x' : 'w';
      case OPEN, CLOSE -> text.replace('{', '[').replace('}', ']').charAt(0);
      case EQUALS -> '=';
      case OTHER, END -> 'o';
      default -> text.charAt(0);
    };
  }

  /** A block follows a signature, or holds a semicolon that ends no row of numbers. */
  private static boolean opensBlock(Lexer lexer, StringBuilder before, boolean maySign) {
    if (!before.isEmpty() && "=:,([".indexOf(before.charAt(before.length() - 1)) >= 0) {
      return false;
    }
    boolean block = maySign && before.indexOf(")") >= 0 && before.indexOf("(n)") < 0;
    Token first = lexer.peek();
    for (int depth = 1; !block && depth > 0 && !lexer.peek().is(Kind.END); ) {
      Token token = lexer.next();
      depth += token.nesting();
      block = token.is(Kind.SEMICOLON) && !lexer.peek().is(Kind.NUMBER);
    }
    lexer.returnTo(first);
    return block;
  }
}
