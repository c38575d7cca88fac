package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.generate.limits.Winding;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.solver.command.Validator;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Which cases are legal. */
public final class LimitOptions {
  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "Keep to one kind of shape: triangle, rectangle, upright (a rectangle along the axes), convex or polygon. Generated cases have triangles by default.")
  private @Nullable Kind kind;

  @Option(
      names = "--shapes",
      paramLabel = "LO..HI",
      description = "Bound the number of shapes in a case. One number asks for exactly so many.")
  private @Nullable String shapes;

  @Option(
      names = "--range",
      paramLabel = "LO..HI",
      description = "Keep every coordinate in this range.")
  private @Nullable String range;

  @Option(
      names = "--min-size",
      paramLabel = "D",
      converter = ToleranceOptions.Bound.class,
      description = "Keep every shape at least this wide, in every direction.")
  private @Nullable BigFraction minSize;

  @Option(names = "--integer", description = "Keep every coordinate an integer.")
  private boolean integer;

  @Option(names = "--no-flat", description = "Leave out shapes of zero area.")
  private boolean noFlat;

  @Option(names = "--no-shared-sides", description = "Let two sides share one point at most.")
  private boolean noSharedSides;

  @Option(
      names = "--no-flat-corners",
      description = "Let no ring repeat a vertex, or have three in a row on one line.")
  private boolean noFlatCorners;

  @Option(
      names = "--vertices",
      paramLabel = "LO..HI",
      description = "Bound the number of vertices of each shape. Some cases get the most.")
  private @Nullable String vertices;

  @Option(
      names = "--step",
      paramLabel = "D",
      converter = ToleranceOptions.Bound.class,
      description = "Keep every coordinate a multiple of this, such as 0.01 for two decimals.")
  private @Nullable BigFraction step;

  @Option(
      names = "--winding",
      paramLabel = "WAY",
      description = "Let every shell run ccw (counter-clockwise) or cw, and holes the other way.")
  private @Nullable Winding winding;

  @Option(
      names = "--accept",
      paramLabel = "CMD",
      description =
          "Use no input that this validator rejects. It reads the input, and accepts it by exiting with 0 or 42.")
  private @Nullable String accept;

  /** The fallback, overridden by whatever was given. */
  public Limits orElse(Limits fallback) {
    List<Rule> rules = new ArrayList<>(fallback.rules());
    Map.of(
            Rule.INTEGER, integer,
            Rule.NO_FLAT, noFlat,
            Rule.NO_FLAT_CORNERS, noFlatCorners,
            Rule.NO_SHARED_SIDES, noSharedSides)
        .forEach((rule, given) -> rules.addAll(given ? List.of(rule) : List.of()));
    // A step takes the place of a preset's integers.
    rules.removeIf(rule -> rule == Rule.INTEGER && step != null && !integer);
    Limits limits =
        new Limits(
            Optional.ofNullable(kind).or(fallback::kind),
            Optional.ofNullable(shapes).map(n -> Count.parse("--shapes", n)).or(fallback::shapes),
            fallback.vertices(),
            Optional.ofNullable(range).map(Limits.Range::parse).or(fallback::range),
            Optional.ofNullable(step).flatMap(Numbers::decimal).or(fallback::step),
            Optional.ofNullable(winding).or(fallback::winding),
            Optional.ofNullable(minSize).or(fallback::minSize),
            rules,
            fallback.boxes(),
            fallback.precision());
    return vertices == null ? limits : limits.withVertices(Count.parse("--vertices", vertices));
  }

  /** The validator, if one was given. */
  public Optional<Validator> validator(Operation operation, Duration timeout) {
    if (accept != null && accept.isBlank()) {
      throw new Refusal("--accept is empty");
    }
    return Optional.ofNullable(accept).map(command -> new Validator(command, operation, timeout));
  }
}
