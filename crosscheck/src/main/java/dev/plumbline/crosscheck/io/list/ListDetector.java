package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Token.Kind;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.RotatedBox;
import java.util.regex.Pattern;

/**
 * Tells coordinate lists from other text with brackets in it: from WKT, whose numbers have spaces
 * between them in round brackets, and from tables, which have delimiters outside any.
 */
public final class ListDetector {
  private static final int TOKENS_INSPECTED = 2000;
  private static final Pattern HEADER = Pattern.compile("\\w++ *+[,;|\t] *+\\w[\\w ,;|\t]*+");

  private final SourceFile text;
  private final Lexer lexer;
  private int depth;

  /** How many numbers have stood in brackets. */
  private int numbers;

  /** Whether the latest bracket to open was round. */
  private boolean round;

  /** Whether the line has assigned or added to something, so that its delimiters are code. */
  private boolean statement;

  private ListDetector(SourceFile text) {
    this.text = text;
    lexer = new Lexer(text, comment -> {});
  }

  /**
   * Whether a GeoJSON object, or enough numbers in brackets for a shape, come before any other
   * sign.
   */
  public static boolean recognises(SourceFile text) {
    return new ListDetector(text).findsList();
  }

  private boolean findsList() {
    boolean starts = true;
    boolean afterList = false;
    for (int seen = 0; seen < TOKENS_INSPECTED && !lexer.peek().is(Kind.END); seen++) {
      if (depth == 0 && (starts || lexer.peek().startsLine()) && takeCode()) {
        starts = true;
        continue;
      }
      Token token = lexer.next();
      Token next = lexer.peek();
      if (starts || token.startsLine()) {
        statement = token.is(Kind.WORD) && Addition.at(text, token.start()) != null;
      }
      starts = false;
      statement |= depth == 0 && token.is(Kind.EQUALS);
      if (!afterList && isOtherFormat(token, next)) {
        return false;
      }
      if (token.is(Kind.OPEN)) {
        depth++;
        round = lexer.mark(token) == '(';
      } else if (token.is(Kind.CLOSE)) {
        depth--;
      } else if (depth > 0 && lexer.isNumber(token)) {
        numbers++;
      }
      afterList = token.is(Kind.CLOSE) && numbers > 1;
      boolean key = depth > 0 && !round && token.isName() && next.is(Kind.COLON);
      if (numbers >= RotatedBox.NUMBERS || (key && lexer.text(token).equals("type"))) {
        return true;
      }
    }
    return false;
  }

  /**
   * Takes a statement without coordinates, which is no sign of anything unless it heads a table.
   */
  private boolean takeCode() {
    Token first = lexer.peek();
    Statement taken = Statement.take(lexer);
    boolean code =
        (!taken.mayHoldCoordinates() || (numbers == 0 && taken.usesOnePair()))
            && Addition.at(text, first.start()) == null
            && !(first.startsLine()
                && HEADER
                    .matcher(text.text(first.start(), lexer.lineEnd(first.start())))
                    .matches());
    if (code) {
      lexer.take(Kind.SEMICOLON);
    } else {
      lexer.returnTo(first);
    }
    return code;
  }

  private boolean isOtherFormat(Token token, Token next) {
    if (next.startsLine() || next.is(Kind.END)) {
      return false;
    }
    if (token.is(Kind.NUMBER) && next.is(Kind.NUMBER)) {
      return depth == 0 || round;
    }
    if (depth > 0) {
      // A row of a table, under a title with a stray bracket.
      return token.startsLine() && token.is(Kind.WORD) && isDelimiter(next);
    }
    boolean tab = text.text(token.end(), next.start()).contains("\t");
    return (isDelimiter(token) && !statement)
        || (tab && !token.endsLabel() && (next.isName() || next.is(Kind.NUMBER)));
  }

  private boolean isDelimiter(Token token) {
    return ",;|".indexOf(lexer.mark(token)) >= 0;
  }
}
