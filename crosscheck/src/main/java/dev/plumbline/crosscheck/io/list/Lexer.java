package dev.plumbline.crosscheck.io.list;

import static dev.plumbline.crosscheck.io.text.NumberParser.isDigit;

import dev.plumbline.crosscheck.io.list.Token.Kind;
import dev.plumbline.crosscheck.io.text.Cursor;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.io.text.Remarks;
import dev.plumbline.crosscheck.io.text.SourceFile;
import java.util.function.Consumer;

/**
 * Splits program text into tokens, and passes over comments, Markdown fences, {@link Remarks} and
 * the prompts of an interpreter. It refuses nothing, so that it can be tried on any text.
 */
final class Lexer {
  private static final int LONGEST_TYPE_ARGUMENTS = 200;

  private final SourceFile source;
  private final byte[] bytes;
  private final Consumer<String> comments;
  private Token next;

  /** Whether a prompt was seen, after which {@code ...} starts a continued line. */
  private boolean prompted;

  /** Each comment is handed on, perhaps more than once. */
  Lexer(SourceFile source, Consumer<String> comments) {
    this.source = source;
    this.comments = comments;
    bytes = source.bytes();
    next = scan(0);
  }

  Token peek() {
    return next;
  }

  Token next() {
    Token token = next;
    next = scan(token.end());
    return token;
  }

  /** Takes the next token if it is of a kind. */
  boolean take(Kind kind) {
    boolean found = next.is(kind);
    if (found) {
      next();
    }
    return found;
  }

  /** Goes back, so that a token comes next again. */
  void returnTo(Token token) {
    next = token;
  }

  /** Goes on from an offset. */
  void moveTo(int offset) {
    next = scan(offset);
  }

  /** A token as it is written, but a string without its quotes. */
  String text(Token token) {
    int quote = token.is(Kind.STRING) ? 1 : 0;
    return source.text(token.start() + quote, token.end() - quote);
  }

  /** Whether a token is meant as a number, as the string in {@code Decimal('0.1')} is too. */
  boolean isNumber(Token token) {
    return token.is(Kind.NUMBER)
        || (token.is(Kind.STRING) && NumberParser.canStart(at(token.start() + 1)));
  }

  /** The first character of a token, which tells one bracket from another. */
  int mark(Token token) {
    return at(token.start());
  }

  /** The byte at an offset, or {@link Cursor#END}. */
  int at(int offset) {
    return offset >= 0 && offset < bytes.length ? bytes[offset] & 0xff : Cursor.END;
  }

  private Token scan(int from) {
    int start = from;
    boolean startsLine = from == 0;
    for (int end = blankEnd(start); end > start; end = blankEnd(start)) {
      startsLine |= Cursor.isLineEnd(at(start));
      start = end;
    }
    int first = at(start);
    Kind kind = kind(start);
    int end =
        switch (kind) {
          case END -> start;
          case NUMBER -> numberEnd(start);
          case WORD -> first == '<' ? typeArgumentsEnd(start) : wordEnd(sliceTypeEnd(start));
          case EQUALS, STREAM -> start + (first == '=' ? 1 : 2);
          case STRING -> stringEnd(start);
          default -> first == '/' && at(start + 1) == '*' ? bytes.length : start + 1;
        };
    return end > start || kind == Kind.END
        ? new Token(kind, start, end, startsLine)
        : new Token(
            Kind.OTHER, start, kind == Kind.STRING ? lineEnd(start) : start + 1, startsLine);
  }

  private Kind kind(int start) {
    int first = at(start);
    return switch (first) {
      case Cursor.END -> Kind.END;
      case '(', '{' -> Kind.OPEN;
      case '[' -> sliceTypeEnd(start) > start ? Kind.WORD : Kind.OPEN;
      case ')', ']', '}' -> Kind.CLOSE;
      case ',' -> Kind.COMMA;
      case ';' -> Kind.SEMICOLON;
      case ':' -> at(start + 1) == '=' ? Kind.EQUALS : Kind.COLON;
      case '=' -> Kind.EQUALS;
      case '"', '\'' -> Kind.STRING;
      // Python prints an object in angle brackets.
      case '<' ->
          at(start + 1) == '-' ? Kind.EQUALS : at(start + 1) == '<' ? Kind.STREAM : Kind.WORD;
      default -> {
        int digit = first == '-' || first == '+' ? start + 1 : start;
        if (isDigit(at(digit)) || (at(digit) == '.' && isDigit(at(digit + 1)))) {
          yield Kind.NUMBER;
        }
        yield isLetter(first == '.' ? at(start + 1) : first) ? Kind.WORD : Kind.OTHER;
      }
    };
  }

  /** The end of one piece of what has no meaning, or the same offset if none starts there. */
  private int blankEnd(int start) {
    int first = at(start);
    int second = at(start + 1);
    boolean startsLine = start == 0 || Cursor.isLineEnd(at(start - 1));
    if (Cursor.isSpace(first)) {
      return start + 1;
    }
    // The marks of Rust's r#"..."# start no comment.
    boolean raw =
        second == '"' ? at(start - 1) == 'r' : at(start - 1) == '"' && !Cursor.isSpace(second);
    if ((first == '#' && !raw) || (first == '/' && (second == '/' || second == '*'))) {
      int end = first == '/' && second == '*' ? commentEnd(start) : lineEnd(start);
      comments.accept(source.text(start, end));
      return end;
    }
    if (first == '`') {
      int end = runEnd(start);
      int language = end - start >= 3 ? languageEnd(end) : end;
      return Cursor.isLineEnd(at(language)) ? language : end;
    }
    if (startsLine && (first == '>' || (prompted && first == '.' && second == '.'))) {
      prompted = true;
      return runEnd(start);
    }
    if (startsLine && isLetter(first) && psqlPromptEnd(start) > start) {
      prompted = true;
      return psqlPromptEnd(start);
    }
    boolean continuation = first == '\\' && Cursor.isLineEnd(second);
    boolean reference = first == '&' && (second == '[' || isLetter(second));
    boolean stringPrefix = first == 'u' && (second == '\'' || second == '"');
    return continuation || reference || stringPrefix
        ? start + 1
        : Remarks.end(bytes, start, startsLine);
  }

  /** The offset after {@code gis=#}, or on a later line {@code gis(#}; or else the same offset. */
  private int psqlPromptEnd(int start) {
    int end = start;
    while (isLetter(at(end)) || isDigit(at(end))) {
      end++;
    }
    boolean mark = at(end) == '=' || (prompted && (at(end) == '(' || at(end) == '-'));
    return mark && at(end + 1) == '#' ? end + 2 : start;
  }

  private int runEnd(int start) {
    int end = start;
    while (at(end) == at(start)) {
      end++;
    }
    return end;
  }

  private int languageEnd(int start) {
    int end = start;
    while (isLetter(at(end)) || isDigit(at(end)) || at(end) == '+' || at(end) == ' ') {
      end++;
    }
    return end;
  }

  int lineEnd(int start) {
    int end = start;
    while (end < bytes.length && !Cursor.isLineEnd(bytes[end])) {
      end++;
    }
    return end;
  }

  private int commentEnd(int start) {
    for (int i = start + 2; i < bytes.length; i++) {
      if (bytes[i] == '*' && at(i + 1) == '/') {
        return i + 2;
      }
    }
    return start;
  }

  /** All up to a separator, so that {@code 1-2} and {@code 2*x} are one word, and no number. */
  private int numberEnd(int start) {
    int end = start;
    while (end < bytes.length
        && !Cursor.isSpace(bytes[end])
        && ",;:=()[]{}#`".indexOf(bytes[end]) < 0
        && !(bytes[end] == '/' && at(end + 1) == '*')) {
      end++;
    }
    return end;
  }

  /** The offset after the brackets that start Go's {@code [][2]float64}, or the same offset. */
  private int sliceTypeEnd(int start) {
    int end = start;
    while (at(end) == '[') {
      end += isDigit(at(end + 1)) ? 2 : 1;
      if (at(end++) != ']') {
        return start;
      }
    }
    return isLetter(at(end)) ? end : start;
  }

  private int wordEnd(int start) {
    int end = start;
    for (int further = wordPartEnd(end); further > end; further = wordPartEnd(end)) {
      end = further;
    }
    return end;
  }

  private int wordPartEnd(int start) {
    int first = at(start);
    int second = at(start + 1);
    boolean apostrophe = first == '\'' && isLetter(second);
    if (isLetter(first)
        || isDigit(first)
        || first == '.'
        || first == '!'
        || first == '&'
        || apostrophe) {
      return start + 1;
    }
    // The brackets of "new double[] {" belong to the type.
    int after = at(at(start + 2) == ' ' ? start + 3 : start + 2);
    boolean array = first == '[' && second == ']' && (after == '[' || after == '{');
    if (array || (first == ':' && second == ':')) {
      return start + 2;
    }
    return first == '<' && second != '-' && second != '<' ? typeArgumentsEnd(start) : start;
  }

  /** The offset after the matching {@code >}, or the same offset if none is near. */
  private int typeArgumentsEnd(int start) {
    int depth = 0;
    for (int i = start; i < bytes.length && i - start < LONGEST_TYPE_ARGUMENTS; i++) {
      depth += bytes[i] == '<' ? 1 : bytes[i] == '>' ? -1 : 0;
      if (depth == 0 || Cursor.isLineEnd(bytes[i])) {
        return depth == 0 ? i + 1 : start;
      }
    }
    return start;
  }

  /** The offset after the closing quote, or the same offset if the line has none. */
  private int stringEnd(int start) {
    int i = start + 1;
    while (i < bytes.length && bytes[i] != bytes[start] && !Cursor.isLineEnd(bytes[i])) {
      i += bytes[i] == '\\' ? 2 : 1;
    }
    return at(i) == bytes[start] ? i + 1 : start;
  }

  private static boolean isLetter(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$' || c >= 0x80;
  }
}
