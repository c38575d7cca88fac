package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Literal.Declared;
import dev.plumbline.crosscheck.io.list.Literal.Group;
import dev.plumbline.crosscheck.io.list.Literal.Item;
import dev.plumbline.crosscheck.io.list.Literal.Name;
import dev.plumbline.crosscheck.io.list.Literal.Numeral;
import dev.plumbline.crosscheck.io.list.Token.Kind;
import dev.plumbline.crosscheck.io.text.InputLimits;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Builds one value from tokens: a number, a name, or items in brackets after any type's name. */
record LiteralParser(SourceFile source, Lexer lexer, ReadingSummary summary) {

  /** The value that comes next, with its label. */
  Item item() {
    return item(1);
  }

  /** The rest of the arguments of a call whose bracket has been taken. */
  Group arguments(Token open) {
    return group(open, 1);
  }

  /** A key or a name as items have it. C writes a field {@code .x}, and a member is {@code x_}. */
  static String label(String name) {
    int from = 0;
    int to = name.length();
    while (from < to - 1 && (name.charAt(from) == '.' || name.charAt(from) == '_')) {
      from++;
    }
    return name.substring(from, to - (to - from > 1 && name.endsWith("_") ? 1 : 0))
        .toLowerCase(Locale.ROOT);
  }

  private Item item(int depth) {
    Token token = lexer.next();
    String label = "";
    boolean index = token.is(Kind.NUMBER) && lexer.peek().is(Kind.COLON);
    if (index || (token.isName() && lexer.peek().endsLabel())) {
      label = label(lexer.text(token));
      lexer.next();
      token = lexer.next();
    }
    return new Item(label, value(token, depth));
  }

  private Literal value(Token token, int depth) {
    Place place = source.at(token.start());
    if (token.is(Kind.NUMBER)
        && lexer.text(token).indexOf('/') > 0
        && !lexer.text(token).contains(".")) {
      summary.warnOfFraction(lexer.text(token));
    }
    return switch (token.kind()) {
      case NUMBER, STRING ->
          lexer.isNumber(token)
              ? new Numeral(lexer.text(token), place)
              : new Name(lexer.text(token), place);
      case OPEN -> withoutMethods(group(token, depth), depth);
      case WORD -> named(token, depth);
      default -> throw unexpected(token);
    };
  }

  /** Of several words, as in {@code new Point}, the last is the name. */
  private Literal named(Token first, int depth) {
    Token word = first;
    while (lexer.peek().continues(Kind.WORD)) {
      summary.passWord(lexer.text(word));
      word = lexer.next();
    }
    String name = lexer.text(word);
    boolean created = lexer.text(first).equals("new");
    if (!takeSizes(name, created) && !lexer.peek().continues(Kind.OPEN)) {
      return new Name(name, source.at(word.start()));
    }
    return withoutMethods(call(name, depth), depth);
  }

  private Literal call(String name, int depth) {
    summary.passWord(name);
    return Calls.resolve(name, group(lexer.next(), depth), summary);
  }

  /**
   * Takes what stands between a type and its list, as in {@code new List<P>() {...}} or {@code
   * Float64Array(6) [...]}, if a list does follow. After {@code new} it may be on the next line.
   */
  private boolean takeSizes(String type, boolean created) {
    Token start = lexer.peek();
    while (lexer.peek().continues(Kind.OPEN) && lexer.mark(lexer.peek()) != '{') {
      lexer.next();
      if (!lexer.take(Kind.NUMBER)) {
        lexer.take(Kind.COMMA);
      }
      if (!lexer.take(Kind.CLOSE)) {
        lexer.returnTo(start);
        return false;
      }
      if (type.endsWith("Array") && lexer.peek().continues(Kind.OPEN)) {
        return true;
      }
    }
    boolean follows = lexer.mark(lexer.peek()) == '{' && (created || !lexer.peek().startsLine());
    if (!follows) {
      lexer.returnTo(start);
    }
    return follows;
  }

  /**
   * Takes a chain of methods, in which one list may stand anywhere. A method after that list is
   * passed over if it has no numbers to change the list with.
   */
  private Literal withoutMethods(Literal start, int depth) {
    Literal value = start;
    while (lexer.peek().is(Kind.WORD) && lexer.mark(lexer.peek()) == '.') {
      Token method = lexer.next();
      String name = lexer.text(method);
      if (Calls.movesPoints(name)) {
        throw unevaluated(method);
      }
      boolean called = lexer.peek().continues(Kind.OPEN);
      if (called && value instanceof Group maker && maker.tuple() && maker.size() == 0) {
        value = call(name, depth);
        continue;
      }
      summary.passWord(name);
      Calls.checkCast(name, value);
      if (called
          && !takeArguments(value)
          && !(Calls.rearranges(name) && Calls.keepsPoints(name, group(lexer.next(), depth)))) {
        throw unevaluated(method);
      }
    }
    return value;
  }

  /** Takes the arguments of a method on a value, unless they have numbers or arithmetic. */
  private boolean takeArguments(Literal value) {
    Token open = lexer.peek();
    int depth = 0;
    do {
      Token token = lexer.next();
      boolean arrow = lexer.at(token.end()) == '>';
      boolean operator = token.is(Kind.OTHER) && "+-*/%".indexOf(lexer.mark(token)) >= 0 && !arrow;
      if (token.is(Kind.END) || lexer.isNumber(token) || operator) {
        lexer.returnTo(open);
        return false;
      }
      if (token.isName()) {
        summary.passWord(lexer.text(token));
        Calls.checkCast(lexer.text(token), value);
      }
      depth += token.nesting();
    } while (depth > 0);
    return true;
  }

  /** Semicolons end rows, as in a matrix of OpenCV or MATLAB. */
  private Group group(Token open, int depth) {
    Place place = source.at(open.start());
    if (depth > InputLimits.NESTING) {
      throw place.refusal(InputLimits.tooDeep());
    }
    List<Item> rows = new ArrayList<>();
    List<Item> items = new ArrayList<>();
    boolean commas = false;
    boolean spaces = false;
    while (!lexer.peek().is(Kind.CLOSE) && !lexer.peek().is(Kind.END)) {
      Item item = item(depth + 1);
      items.add(item);
      warnOfDivision(item.value());
      if (lexer.take(Kind.COMMA)) {
        commas = true;
      } else if (lexer.take(Kind.SEMICOLON)) {
        rows.add(row(items));
        items = new ArrayList<>();
      } else {
        spaces |= item.value() instanceof Numeral && lexer.peek().is(Kind.NUMBER);
      }
      if (commas && spaces) {
        throw item.value()
            .place()
            .refusal("both commas and spaces separate numbers here; write decimals with a point");
      }
    }
    close(open);
    if (!rows.isEmpty() && !items.isEmpty()) {
      rows.add(row(items));
    }
    return new Group(
        rows.isEmpty() ? items : rows, lexer.mark(open) == '(', Declared.NOTHING, place);
  }

  /** What is a comment in C divides in Python. */
  private void warnOfDivision(Literal value) {
    if (value instanceof Numeral number && !lexer.peek().continues(Kind.COMMA)) {
      int end = number.place().offset() + number.text().length();
      int slash = lexer.at(end) == ' ' ? end + 1 : end;
      if (lexer.at(slash) == '/' && lexer.at(slash + 1) == '/') {
        String comment = source.text(slash, lexer.lineEnd(slash));
        if (comment.matches("// *[-(]?\\d[^A-Za-z]*")) {
          summary.warn(SourceFile.quote(comment) + " is read as a comment, not as a division");
        }
      }
    }
  }

  /** Rust's {@code [0.0; 2]} and a block of statements are no rows. */
  private static Item row(List<Item> items) {
    Group row = new Group(items, false, Declared.NOTHING, items.get(0).value().place());
    if (row.size() < 2 || !row.isFlat()) {
      throw row.place().refusal("a semicolon inside brackets must end a row of numbers");
    }
    return new Item("", row);
  }

  private void close(Token open) {
    Token close = lexer.next();
    if (close.is(Kind.END)) {
      throw source.at(open.start()).refusal(quote(open) + " is never closed");
    }
    if ("([{".indexOf(lexer.mark(open)) != ")]}".indexOf(lexer.mark(close))) {
      throw source.at(close.start()).refusal(quote(close) + " does not close " + quote(open));
    }
  }

  private Refusal unexpected(Token token) {
    Place place = source.at(token.start());
    if (!token.is(Kind.OTHER)) {
      String found = token.is(Kind.END) ? "the text ends" : "found " + quote(token);
      return place.refusal("expected a number or a list, but " + found);
    }
    return switch (lexer.mark(token)) {
      case '.' -> place.refusal("'...' stands for what was left out; print the list in full");
      case '"', '\'' -> place.refusal("a string does not end on its line");
      default ->
          lexer.text(token).startsWith("/*")
              ? place.refusal("a comment does not end")
              : unevaluated(token);
    };
  }

  private Refusal unevaluated(Token token) {
    return source.at(token.start()).refusal(Calls.unevaluated(lexer.text(token)));
  }

  private String quote(Token token) {
    return SourceFile.quote(lexer.text(token));
  }
}
