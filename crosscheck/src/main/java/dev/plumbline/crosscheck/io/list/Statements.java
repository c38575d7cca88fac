package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Literal.Group;
import dev.plumbline.crosscheck.io.list.Literal.Item;
import dev.plumbline.crosscheck.io.list.Literal.Name;
import dev.plumbline.crosscheck.io.list.Literal.Numeral;
import dev.plumbline.crosscheck.io.list.Token.Kind;
import dev.plumbline.crosscheck.io.text.Place;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.RotatedBox;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Gathers the variables of pasted code. A statement gives one its value, adds to one, or has no
 * coordinates and is passed over.
 */
final class Statements {
  private static final int LONGEST_DECLARATION = 40;

  /** The outline of a statement whose value comes on the next line. */
  private static final Pattern LABEL = Pattern.compile(".*=|[wxn()\\[\\]]*:");

  /** Methods after which a variable has the points that it had before. */
  private static final Pattern HARMLESS = Pattern.compile("(?i)\\.(?:reserve|resize|close\\w*)\\(");

  /** Methods that do not give the same element each time. */
  private static final Pattern LAST_ELEMENT =
      Pattern.compile("(?i)\\w*(?:back|last|top|peek)\\w*\\(\\)");

  private final SourceFile source;
  private final Lexer lexer;
  private final LiteralParser parser;
  private final ReadingSummary summary;

  /** The variables that can still be added to. */
  private final TreeMap<String, Variable> open = new TreeMap<>();

  /** The names that were called with one pair of numbers, and passed over. */
  private final TreeSet<String> callers = new TreeSet<>();

  private boolean afterStatement;
  private boolean inBlock;

  Statements(SourceFile source, ReadingSummary summary) {
    this.source = source;
    this.summary = summary;
    lexer = new Lexer(source, summary::passComment);
    parser = new LiteralParser(source, lexer, summary);
  }

  /** The next variable to get a value, which later calls may add to. Null at the end. */
  @Nullable Variable next() {
    String name = "";
    while (!lexer.peek().is(Kind.END)) {
      Token first = lexer.peek();
      boolean starts =
          first.startsLine() || afterStatement || (inBlock && lexer.mark(first) == '}');
      afterStatement = lexer.take(Kind.SEMICOLON) || lexer.take(Kind.COMMA);
      if (afterStatement) {
        continue;
      }
      Addition addition = first.is(Kind.WORD) ? Addition.at(source, first.start()) : null;
      if (starts && !movesVariables(addition) && takeCode(addition)) {
        name = "";
        continue;
      }
      if (addition != null) {
        boolean known = open.containsKey(addition.variable());
        Variable variable = add(addition, first);
        if (!known) {
          return variable;
        }
        name = "";
        continue;
      }
      String declared = takeDeclaration();
      if (declared != null) {
        name = declared;
        continue;
      }
      return takeValue(name);
    }
    if (!name.isEmpty()) {
      throw source
          .at(source.bytes().length)
          .refusal("the text ends before the value of " + SourceFile.quote(name));
    }
    return null;
  }

  private Variable takeValue(String declared) {
    String name = declared.isEmpty() ? constructedName() : declared;
    Item item = parser.item();
    Variable variable = new Variable(item.isLabelled() ? item.label() : name, item.value().place());
    variable.assign(item.value().group());
    open.put(variable.name(), variable);
    return variable;
  }

  /** The name in {@code Path a{...}}, or nothing. No token is taken. */
  private String constructedName() {
    Token first = lexer.peek();
    String name = "";
    while (lexer.peek().is(Kind.WORD) && !lexer.text(lexer.next()).equals("new")) {
      if (!lexer.peek().continues(Kind.WORD)) {
        break;
      }
      name = lexer.text(lexer.peek());
    }
    lexer.returnTo(first);
    return name;
  }

  private Variable add(Addition start, Token first) {
    Place place = source.at(first.start());
    Variable whole = open.computeIfAbsent(start.variable(), name -> new Variable(name, place));
    callers.subSet(whole.name() + ".", whole.name() + "/").forEach(whole::markUsedBy);
    whole.requireUnused(place);
    String statement = source.text(first.start(), start.arguments()) + "...";
    Matcher last = LAST_ELEMENT.matcher(statement);
    if (last.find()) {
      throw place.refusal(Calls.unevaluated(last.group()));
    }
    for (Addition addition = start;
        addition != null;
        addition = addition.chainedAt(source, lexer.peek().start())) {
      Variable part = addition.partOf(whole);
      lexer.moveTo(addition.end());
      if (addition.method().equals(Addition.ASSIGN)) {
        part.assign(resolve(parser.item(), statement).value());
      } else if (addition.method().equals(Addition.STREAM)) {
        do {
          part.add(List.of(resolve(parser.item(), statement)));
        } while (lexer.take(Kind.STREAM));
      } else {
        Token bracket = lexer.peek();
        lexer.moveTo(addition.arguments());
        part.add(members(parser.arguments(bracket), addition, statement));
      }
    }
    return whole;
  }

  /** Several lists are added one by one, but several numbers are one point or box. */
  private List<Item> members(Group arguments, Addition addition, String statement) {
    List<Item> items = arguments.items().stream().map(item -> resolve(item, statement)).toList();
    boolean numbers = items.stream().anyMatch(item -> item.value() instanceof Numeral);
    if (arguments.hasLabels() || (numbers && items.size() > 1)) {
      return List.of(new Item("", arguments));
    }
    return addition.addsMembers() && items.size() == 1 && !items.get(0).value().group().hasLabels()
        ? items.get(0).value().group().items()
        : items;
  }

  private Item resolve(Item item, String statement) {
    Variable named = item.value() instanceof Name name ? open.get(name.text()) : null;
    return named == null ? item : new Item(item.label(), named.move(statement));
  }

  /** Whether a statement adds a variable to another, as {@code paths.push_back(hole)} does. */
  private boolean movesVariables(@Nullable Addition addition) {
    if (addition == null || addition.prints()) {
      return false;
    }
    Token first = lexer.peek();
    lexer.moveTo(addition.arguments());
    Token argument = lexer.next();
    Token after = lexer.peek();
    lexer.returnTo(first);
    boolean alone = after.is(Kind.CLOSE) || after.is(Kind.SEMICOLON) || after.is(Kind.STREAM);
    return alone && argument.is(Kind.WORD) && open.containsKey(lexer.text(argument));
  }

  /** Takes a statement or a line of prose that neither has coordinates nor changes any. */
  private boolean takeCode(@Nullable Addition addition) {
    Token first = lexer.peek();
    if (first.is(Kind.OPEN) ? lexer.mark(first) != '{' : first.is(Kind.CLOSE) && !inBlock) {
      return false;
    }
    Statement statement = Statement.take(lexer);
    List<Token> tokens = statement.tokens();
    // A call that comes again with another pair may be drawing a shape.
    boolean setting = addition == null && statement.usesOnePair() && callers.add(lexer.text(first));
    if ((statement.mayHoldCoordinates() && !setting)
        || LABEL.matcher(statement.outline()).matches()
        || changesCoordinates(statement, addition)) {
      lexer.returnTo(first);
      return false;
    }
    afterStatement = true;
    String text = source.text(first.start(), tokens.get(tokens.size() - 1).end());
    inBlock |= text.strip().endsWith("{");
    if (!text.equals("}")) {
      summary.passText(text);
      noteUses(tokens, text);
    }
    return true;
  }

  /** Whether it adds a number to a variable, works one into it, or stands for lists left out. */
  private boolean changesCoordinates(Statement statement, @Nullable Addition addition) {
    String outline = statement.outline();
    if (addition != null) {
      return !addition.prints() && (outline.contains("n") || outline.contains("(["));
    }
    Token first = statement.tokens().get(0);
    String word = lexer.text(first);
    if (first.is(Kind.OTHER)) {
      return word.equals(".") || outline.equals("on");
    }
    long mentions =
        statement.tokens().stream()
            .filter(token -> !Collections.disjoint(namedBy(lexer.text(token)), namedBy(word)))
            .count();
    boolean reassigned = outline.contains(mentions > 1 ? "=" : "o=");
    return mentions > 0
        && outline.contains("n")
        && (reassigned || statement.usesOnePair() || Calls.movesPoints(word));
  }

  /**
   * A variable that is cleared, declared or assigned to starts anew. Whatever else a statement does
   * to one is not known.
   */
  private void noteUses(List<Token> tokens, String statement) {
    if (HARMLESS.matcher(statement).find()) {
      return;
    }
    List<String> renewed = new ArrayList<>();
    Set<String> used = new HashSet<>();
    boolean declaring = true;
    for (int i = 0; i < tokens.size(); i++) {
      Token token = tokens.get(i);
      declaring &= token.is(Kind.WORD) || token.is(Kind.COMMA) || token.is(Kind.COLON);
      String word = token.is(Kind.WORD) ? lexer.text(token) : ".";
      boolean assigned = i + 1 < tokens.size() && tokens.get(i + 1).endsLabel();
      boolean cleared = word.toLowerCase(Locale.ROOT).endsWith(".clear");
      for (String name : namedBy(word)) {
        boolean anew = cleared || (declaring && (assigned || i > 0) && name.startsWith(word));
        (anew ? renewed : used).add(name);
      }
    }
    used.forEach(name -> Objects.requireNonNull(open.get(name)).markUsedBy(statement));
    renewed.stream().filter(name -> !used.contains(name)).forEach(open::remove);
  }

  /** The variables that a word such as {@code a.b} is, is a member of, or has as members. */
  private List<String> namedBy(String word) {
    List<String> names = new ArrayList<>(open.subMap(word + ".", word + "/").keySet());
    for (int end = word.length(); end > 0; end = word.lastIndexOf('.', end - 1)) {
      if (open.containsKey(word.substring(0, end))) {
        names.add(word.substring(0, end));
      }
    }
    return names;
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
    List<Token> words = new ArrayList<>();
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
        words.remove(name);
        words.forEach(word -> summary.passWord(lexer.text(word)));
        return lexer.text(name);
      }
      if (outside && afterColon == null) {
        name = token.isName() ? token : name;
        afterColon = token.is(Kind.COLON) ? lexer.peek() : null;
      }
      if (token.is(Kind.WORD)) {
        words.add(token);
      }
      depth += token.nesting();
      numbers += token.is(Kind.NUMBER) ? 1 : 0;
    }
    lexer.returnTo(afterColon != null ? afterColon : first);
    if (afterColon != null && !name.equals(first)) {
      summary.passText(source.text(first.start(), name.start()));
    }
    return afterColon != null ? lexer.text(name) : null;
  }
}
