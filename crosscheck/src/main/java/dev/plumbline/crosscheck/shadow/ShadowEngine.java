package dev.plumbline.crosscheck.shadow;

import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Follows one run: it keeps the shadows, and answers the program's questions. */
public final class ShadowEngine {
  private static final int SHOWN_DIGITS = 6;

  /** A number below this that owes nothing to the input may be a tolerance, such as 1.0 / n. */
  private static final double SUSPECT = 1e-3;

  /** From this size on, the product of two integers would not fit a long. */
  private static final int INTEGER_BITS = 31;

  private final Experiment experiment;
  private final InputNumbers input;
  private final RealFunctions functions = new RealFunctions();
  private final Map<Integer, Site> sites = new HashMap<>();
  private final Map<Integer, Boolean> chosen = new HashMap<>();
  private final List<ShadowValue> values = new ArrayList<>();
  private final List<PrintedNumbers.Handed> printed = new ArrayList<>();

  /**
   * The values whose bits were taken, and the sites where a handle's were. Either may be for WKB.
   */
  private final List<PrintedNumbers.Handed> asBits = new ArrayList<>();

  private final List<Site> loads = new ArrayList<>();

  private final Map<Site, Divergence> divergences = new LinkedHashMap<>();
  private final DoubtLog doubts;
  private final Map<Double, Divergence> tolerances = new LinkedHashMap<>();
  private final Map<Double, Real> hashed = new HashMap<>();

  /**
   * Each constant such as 1e-9 as a factor, by its index. A parser means just that power of ten. A
   * comparison means the double, which a number of the input may equal.
   */
  private final Map<Integer, ShadowValue> factors = new HashMap<>();

  private final Set<Double> suspects = new HashSet<>();
  private long steps;

  /** Whether a huge constant has grown, so that integers may have to. */
  private boolean grown;

  /** One message of the {@link Wire}. */
  record Message(Step step, int detail, int site, int first, int second, double high, double low) {}

  /** The number that the program is to go on with, and a remark of the {@link Wire}. */
  record Reply(double high, double low, int remark) {}

  public ShadowEngine(Experiment experiment, String input) {
    this.input = new InputNumbers(input);
    this.experiment = experiment;
    doubts = new DoubtLog(this.input, values);
    values.add(leaf(Step.PLAIN, Site.NOWHERE, Real.ZERO, Real.ZERO, Real.ZERO, 0));
  }

  void define(int site, int caller, Site.Frame frame) {
    sites.put(site, sites.getOrDefault(caller, Site.NOWHERE).within(frame));
  }

  /** Takes a step. What it returns is sent only if the program waits for it. */
  Reply take(Message message) {
    if (++steps >= Wire.MOST_STEPS) {
      throw new ShadowLimit(
          String.format(
              Locale.ROOT,
              "it went past the limit of %,d floating-point operations",
              Wire.MOST_STEPS));
    }
    Site site = sites.getOrDefault(message.site, Site.NOWHERE);
    Reply asItIs = new Reply(message.high, message.low, Wire.SETTLED);
    if (message.step == Step.UNFOLLOWED) {
      throw new ShadowLimit("it computes with vectors, or with a type that cannot be followed");
    }
    if (message.step == Step.CONSTANT) {
      return constant(message, site);
    }
    if (experiment.retuning().isPresent()) {
      return asItIs;
    }
    switch (message.step) {
      case PRINT, PASS ->
          printed.add(
              new PrintedNumbers.Handed(message.first, values.get(message.first).high(), site));
      case LOSE -> doubts.add(Doubt.Kind.LIBRARY, site);
      case QUOTIENT -> doubts.divided(message.high, message.low, site);
      case PRODUCT -> doubts.multiplied(message.high, message.low, site);
      case REMAINDER -> doubts.tookRemainder(message.high, message.low);
      case LOAD -> {
        if (Double.isNaN(message.high) || input.has(message.high)) {
          loads.add(site);
        }
      }
      case COMPARE, FLOOR, CEIL, TRUNC, ROUND, HALF_UP, RINT, HASH, BITS -> {
        return decide(message, site);
      }
      default -> values.add(compute(message, site));
    }
    return asItIs;
  }

  private Reply constant(Message message, Site site) {
    Real written = Real.of(message.high, message.low);
    Constant constant = Constant.of(written);
    Real machine =
        experiment
            .retuning()
            .filter(change -> change.size() == constant.size())
            .map(change -> constant.retuned(change.eps()))
            .orElse(written);
    boolean vanishes = vanishes(constant);
    grown |= vanishes && constant.size() > 1;
    Real exact = constant.isPowerOfTen() ? written : constant.value();
    ShadowValue value =
        leaf(
            Step.CONSTANT,
            site,
            machine,
            exact,
            vanishes ? constant.vanished() : exact,
            constant.size());
    if (constant.isPowerOfTen() && !vanishes) {
      factors.put(
          values.size(),
          leaf(Step.CONSTANT, site, machine, constant.value(), constant.value(), constant.size()));
    }
    values.add(value);
    return new Reply(value.high(), value.low(), 0);
  }

  private static ShadowValue leaf(
      Step step, Site site, Real machine, Real exact, Real ideal, double tolerance) {
    double high = machine.toDouble();
    return new ShadowValue(
        step,
        site,
        0,
        0,
        high,
        machine.minus(Real.of(high)).toDouble(),
        exact,
        ideal,
        tolerance,
        false);
  }

  private ShadowValue compute(Message message, Site site) {
    ShadowValue a = operand(message.first, site);
    ShadowValue b = operand(message.second, site);
    if (message.step == Step.MUL) {
      a = factors.getOrDefault(message.first, a);
      b = factors.getOrDefault(message.second, b);
    }
    boolean leaf = message.step == Step.PLAIN || message.step == Step.WHOLE;
    Optional<Real> exact =
        leaf ? Optional.empty() : functions.apply(message.step, a.exact(), b.exact());
    if (exact.isEmpty() && !leaf) {
      doubts.add(Doubt.Kind.POWER, site);
    }
    Real shadow = exact.orElseGet(() -> Real.of(message.high, message.low));
    boolean same = exact.isEmpty() || (a.ideal().equals(a.exact()) && b.ideal().equals(b.exact()));
    Real ideal = same ? shadow : functions.apply(message.step, a.ideal(), b.ideal()).orElse(shadow);
    boolean fromInput = a.fromInput() || b.fromInput() || input.has(message.high);
    double tolerance = toleranceOf(a, b);
    if (!fromInput
        && !Constant.isSmall(tolerance)
        && message.high != 0
        && Math.abs(message.high) < SUSPECT
        && shadow.signum() != 0) {
      Constant suspect = Constant.of(Real.of(message.high));
      tolerance = suspect.size();
      suspects.add(tolerance);
      ideal = vanishes(suspect) ? suspect.vanished() : ideal;
    }
    return exact.isEmpty()
        ? new ShadowValue(
            leaf ? message.step : Step.PLAIN,
            site,
            0,
            0,
            message.high,
            message.low,
            shadow,
            ideal,
            tolerance,
            fromInput)
        : new ShadowValue(
            message.step,
            site,
            message.first,
            message.second,
            message.high,
            message.low,
            shadow,
            ideal,
            tolerance,
            fromInput);
  }

  private boolean vanishes(Constant constant) {
    return constant.size() > 0
        && experiment.vanishing().filter(sizes -> sizes.test(constant.size())).isPresent();
  }

  private ShadowValue operand(int index, Site use) {
    ShadowValue value = values.get(index);
    if (value.step() == Step.CONSTANT && value.tolerance() > 0) {
      Site site = value.site().frames().isEmpty() ? use : value.site();
      tolerances.computeIfAbsent(
          value.tolerance(),
          size ->
              new Divergence(
                  site,
                  "uses the constant " + value.machine().text(SHOWN_DIGITS),
                  value.machine(),
                  value.machine(),
                  size));
    } else if (!value.fromInput()
        && suspects.contains(value.tolerance())
        && !tolerances.containsKey(value.tolerance())) {
      tolerances.put(
          value.tolerance(),
          new Divergence(use, "uses a small number", value.machine(), value.machine(), 0));
      doubts.add(Doubt.Kind.SMALL_NUMBER, use);
    }
    return value;
  }

  private static double toleranceOf(ShadowValue a, ShadowValue b) {
    return Constant.isSmall(b.tolerance()) || a.tolerance() == 0 ? b.tolerance() : a.tolerance();
  }

  /**
   * A comparison, a rounding to an integer, or a look at the bits: each turns a value into a
   * choice.
   */
  private Reply decide(Message message, Site site) {
    ShadowValue a = operand(message.first, site);
    ShadowValue b = operand(message.second, site);
    if (message.step == Step.COMPARE) {
      doubts.compared(message.first, message.second, site);
    }
    boolean vanishing = experiment.vanishing().isPresent();
    boolean overrule = chosen.computeIfAbsent(message.site, id -> experiment.chosen().test(site));
    Real better = outcome(message, a.ideal(), b.ideal(), site);
    Real given =
        vanishing
            ? outcome(message, a.exact(), b.exact(), null)
            : Real.of(message.high, message.low);
    int mask = message.step == Step.COMPARE ? message.detail & Wire.ORDERS : 0;
    boolean differs =
        mask == 0
            ? !given.equals(better)
            : (((int) given.toDouble() & mask) == 0) != (((int) better.toDouble() & mask) == 0);
    if (differs) {
      divergences.computeIfAbsent(site, key -> divergence(message.step, site, a, b));
    }
    Real taken = overrule && differs ? better : given;
    if (message.step == Step.BITS) {
      asBits.add(new PrintedNumbers.Handed(message.first, taken.toDouble(), site));
    }
    if (grown
        && (message.detail & Wire.UNBOUNDED) != 0
        && taken.isInteger()
        && taken.log2() >= INTEGER_BITS) {
      values.add(leaf(Step.PLAIN, site, taken, taken, taken, 0));
      return new Reply(taken.toDouble(), 0, Wire.NEXT_VALUE);
    }
    if (taken.equals(Real.of(message.high, message.low))) {
      return new Reply(
          message.high,
          message.low,
          overrule || vanishing ? 0 : Wire.SETTLED); // A zero keeps its sign.
    }
    return new Reply(
        taken.toDouble(),
        taken.isFinite() ? taken.minus(Real.of(taken.toDouble())).toDouble() : 0,
        0);
  }

  /** What a decision comes to. Whatever makes that unsure is noted, if a site is given. */
  private Real outcome(Message message, Real a, Real b, @Nullable Site site) {
    Optional<Doubt.Kind> doubt = Optional.empty();
    Real outcome;
    if (message.step == Step.COMPARE) {
      Real apart = a.isFinite() || !a.equals(b) ? a.minus(b) : Real.ZERO;
      boolean close = apart.signum() == 0 && !apart.isExact();
      // Zero with a wide error, as its root has, is still below a tolerance that has vanished.
      int sign = close && a.signum() * b.signum() == 0 ? a.signum() - b.signum() : apart.signum();
      doubt = close ? Optional.of(Doubt.Kind.CLOSE) : doubt;
      outcome =
          Real.of(
              a.isNaN() || b.isNaN()
                  ? Wire.UNORDERED
                  : sign < 0 ? Wire.LESS : sign > 0 ? Wire.GREATER : Wire.EQUAL);
    } else if (message.step == Step.HASH || message.step == Step.BITS) {
      double near = (message.detail & Wire.FLOAT) != 0 ? (float) a.toDouble() : a.toDouble();
      boolean merges = site != null && !hashed.computeIfAbsent(near, key -> a).equals(a);
      outcome = Real.of(near);
      doubt = merges && message.step == Step.HASH ? Optional.of(Doubt.Kind.BITS) : doubt;
    } else {
      outcome = RealFunctions.rounded(message.step, a);
      if (site != null && !outcome.equals(a)) {
        doubts.snapped(message.first, site);
      }
    }
    if (site != null) {
      doubt.ifPresent(kind -> doubts.add(kind, site));
    }
    return outcome;
  }

  private static Divergence divergence(Step step, Site site, ShadowValue a, ShadowValue b) {
    double tolerance = toleranceOf(a, b);
    if (step != Step.COMPARE) {
      String action =
          step == Step.HASH || step == Step.BITS
              ? "takes the bits of a value"
              : "rounds a value to an integer";
      return new Divergence(site, action, a.machine(), a.exact(), tolerance);
    }
    if (isThreshold(b) || isThreshold(a)) {
      ShadowValue value = isThreshold(b) ? a : b;
      return new Divergence(
          site,
          "compares a value with " + (isThreshold(b) ? b : a).machine().text(SHOWN_DIGITS),
          value.machine(),
          value.exact(),
          tolerance);
    }
    return new Divergence(
        site,
        "compares two values, by their difference",
        a.machine().minus(b.machine()),
        a.exact().minus(b.exact()),
        tolerance);
  }

  /** Whether it is 0, or a tolerance and nothing more. */
  private static boolean isThreshold(ShadowValue value) {
    return (value.step() == Step.PLAIN && value.high() == 0)
        || (Constant.isSmall(value.tolerance())
            && Math.abs(Math.abs(value.high()) / value.tolerance() - 1) < 0.01);
  }

  /** The account of a run that has ended so. */
  public ShadowRun finish(CommandResult raw) {
    CommandResult result = raw;
    PrintedNumbers numbers = PrintedNumbers.ofAnswer(raw, printed, values);
    numbers.unprinted().forEach(site -> doubts.add(Doubt.Kind.TEXT, site));
    List<PrintedNumbers.Handed> unwritten = asBits;
    if (WkbOutput.is(raw.out())) {
      // What reads a handle's bits last is what writes them.
      Site writer = loads.isEmpty() ? Site.NOWHERE : loads.get(loads.size() - 1);
      String hex =
          WkbOutput.withoutHandles(
              raw.out(),
              values,
              index ->
                  asBits.add(new PrintedNumbers.Handed(index, values.get(index).high(), writer)));
      loads.removeIf(
          site ->
              !hex.equals(raw.out())
                  && site.frames().stream()
                      .limit(1)
                      .allMatch(frame -> writer.frames().indexOf(frame) == 0));
      result = new CommandResult(raw.failure(), hex, raw.errors());
      numbers = PrintedNumbers.of(WkbOutput.asText(hex), asBits, values);
      unwritten = numbers.left();
    }
    loads.forEach(site -> doubts.add(Doubt.Kind.BITS, site));
    unwritten.forEach(value -> doubts.add(Doubt.Kind.BITS, value.site()));
    return new ShadowRun(
        result,
        numbers,
        List.copyOf(divergences.values()),
        experiment.chosen(),
        doubts,
        tolerances,
        Set.copyOf(sites.values()),
        input,
        steps);
  }
}
