package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Literal.Item;
import dev.plumbline.crosscheck.io.list.Literal.Numeral;
import dev.plumbline.crosscheck.io.list.Token.Kind;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.RotatedBox;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The outermost values of pasted code, each under its variable's name. What is passed over to reach
 * them is too short of numbers to be a shape.
 */
final class Statements {
  /** The words that start a line of imports. */
  static final Set<String> IMPORTS = Set.of("import", "from", "use", "using", "package");

  private static final int LONGEST_DECLARATION = 40;

  private final SourceFile source;
  private final Lexer lexer;
  private final LiteralParser parser;
  private final Consumer<String> warnings;
  private boolean warned;

  Statements(SourceFile source, Consumer<String> warnings) {
    this.source = source;
    this.warnings = warnings;
    lexer = new Lexer(source);
    parser = new LiteralParser(source, lexer, warnings);
  }

  /** Null at the end. */
  @Nullable Item next() {
    String name = "";
    while (!lexer.peek().is(Kind.END)) {
      if (lexer.take(Kind.COMMA) || lexer.take(Kind.SEMICOLON) || takeCode()) {
        continue;
      }
      String declared = takeDeclaration();
      if (declared != null) {
        name = declared;
        continue;
      }
      Item item = parser.item();
      if (name.isEmpty() || !(item.value() instanceof Numeral number)) {
        return item.isLabelled() ? item : new Item(name, item.value());
      }
      warnOnce(name + " = " + number.text());
      name = "";
    }
    if (!name.isEmpty()) {
      throw source
          .at(source.bytes().length)
          .refusal("the text ends before the value of " + SourceFile.quote(name));
    }
    return null;
  }

  /** Takes a line of code or prose that has no numbers and no list, such as an import. */
  private boolean takeCode() {
    Token first = lexer.peek();
    if (!first.startsLine() || !first.is(Kind.WORD)) {
      return false;
    }
    boolean imports = IMPORTS.contains(lexer.text(first));
    int depth = 0;
    Token last;
    do {
      last = lexer.next();
      depth += last.is(Kind.OPEN) ? 1 : last.is(Kind.CLOSE) ? -1 : 0;
      if (mayBeData(last, imports)) {
        lexer.returnTo(first);
        return false;
      }
    } while (!lexer.peek().startsLine() && !lexer.peek().is(Kind.END));
    if (depth != 0 || last.endsLabel()) {
      lexer.returnTo(first);
      return false;
    }
    if (!imports) {
      warnOnce(source.text(first.start(), last.end()));
    }
    return true;
  }

  private boolean mayBeData(Token token, boolean imports) {
    boolean unended = token.is(Kind.OTHER) && token.end() > token.start() + 1;
    if (unended || token.is(Kind.NUMBER)) {
      return true;
    }
    boolean list = token.is(Kind.OPEN) && lexer.mark(token) != '(';
    boolean digits =
        token.is(Kind.STRING) && lexer.text(token).chars().anyMatch(Character::isDigit);
    return !imports && (list || digits);
  }

  /**
   * Takes all up to the {@code =} of {@code let a: [[f64; 2]; 3] =}, or else up to the colon of
   * {@code Polygon 1:}, and returns the name. Null if neither comes next.
   */
  private @Nullable String takeDeclaration() {
    Token first = lexer.peek();
    if (!first.isName()) {
      return null;
    }
    Token name = first;
    Token afterColon = null;
    int depth = 0;
    int numbers = 0;
    for (int taken = 0; taken < LONGEST_DECLARATION && numbers < RotatedBox.NUMBERS; taken++) {
      Token token = lexer.next();
      boolean outside = depth == 0;
      boolean ends = token.is(Kind.COMMA) || token.is(Kind.SEMICOLON) || token.is(Kind.OTHER);
      if ((taken > 0 && token.startsLine()) || (outside && ends)) {
        break;
      }
      if (outside && token.is(Kind.EQUALS)) {
        return LiteralParser.label(lexer.text(name));
      }
      if (outside && afterColon == null) {
        name = token.isName() ? token : name;
        afterColon = token.is(Kind.COLON) ? lexer.peek() : null;
      }
      depth += token.is(Kind.OPEN) ? 1 : token.is(Kind.CLOSE) ? -1 : 0;
      numbers += token.is(Kind.NUMBER) ? 1 : 0;
    }
    lexer.returnTo(afterColon != null ? afterColon : first);
    return afterColon != null ? LiteralParser.label(lexer.text(name)) : null;
  }

  private void warnOnce(String skipped) {
    if (!warned) {
      warnings.accept("skipped text that holds no shape, such as " + SourceFile.quote(skipped));
    }
    warned = true;
  }
}
