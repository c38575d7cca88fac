package dev.plumbline.crosscheck.explain.prose;

import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.figure.Segment;
import dev.plumbline.crosscheck.explain.trace.Culprit;
import dev.plumbline.crosscheck.explain.trace.Misstep;
import dev.plumbline.crosscheck.explain.trace.Site;
import dev.plumbline.crosscheck.explain.trace.Stray;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.floating.internal.Question;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** What one culprit did: the true geometry, the comparison, and what followed from it. */
public final class Charge {
  private static final int DIGITS = 3;
  private static final int POSITION_DIGITS = 10;
  private static final int MOST_STRAYS = 2;

  private final Figure figure;
  private final Operation operation;
  private final Culprit culprit;
  private final Misstep misstep;
  private final Question question;
  private final List<Site> sites;
  private final int truth;

  Charge(Figure figure, Operation operation, Culprit culprit) {
    this.figure = figure;
    this.operation = operation;
    this.culprit = culprit;
    misstep = culprit.misstep();
    question = misstep.topic().question();
    sites = misstep.topic().sites();
    truth = misstep.exact().signum();
  }

  public Culprit culprit() {
    return culprit;
  }

  /** The comparison's name in sentences and in JSON. */
  public String test() {
    return switch (question) {
      case FLAT -> "zero-area";
      case VERTICAL -> "vertical";
      case HORIZONTAL -> "horizontal";
      case OVERLAPPING -> "x-overlap";
      case PARALLEL -> "parallel";
      case COLLINEAR -> "collinear";
      case BEFORE_START, BEYOND_END -> "within-edge";
      case OFF_SEGMENT -> "on-segment";
      case BELOW -> "below";
      case COINCIDENT -> "same-height";
      case FURTHER_RIGHT -> "same-x";
      case RISE -> "same-y";
      case SIDE -> "side-of-line";
    };
  }

  /** The solver's value, to three digits. */
  public String computed() {
    return rounded(misstep.computed());
  }

  /** The exact value, to three digits. */
  public String exact() {
    return Numbers.rounded(misstep.exact(), DIGITS);
  }

  /** What the value was compared with. */
  public String eps() {
    return misstep.tolerance() <= Double.MIN_VALUE ? "0" : rounded(misstep.tolerance());
  }

  /** What it added to the answer. */
  public String cost() {
    return culprit.cost().map(Story::signed).orElse("the answer itself");
  }

  /** The whole charge, in a few sentences. */
  public String text() {
    String fact = fact();
    boolean mirrored = !sites.isEmpty() && sites.get(0).isMirrored();
    return (mirrored
            ? "With x and y swapped to measure vertical edges, " + fact
            : Character.toUpperCase(fact.charAt(0)) + fact.substring(1))
        + ". The %s test computed %s%s. "
            .formatted(
                question == Question.BELOW ? "height" : test(),
                computed(),
                computed().equals(exact())
                    ? ", which is right to three digits"
                    : " where the exact value is " + exact())
        + reading()
        + ", so "
        + mistake()
        + ". "
        + damage();
  }

  private String fact() {
    return switch (question) {
      case FLAT -> shape(sites.get(0)) + (truth == 0 ? " has no area" : " has an area");
      case VERTICAL -> edge(0) + (truth == 0 ? " is" : " is not quite") + " vertical";
      case HORIZONTAL -> edge(0) + (truth == 0 ? " is" : " is not quite") + " horizontal";
      case OVERLAPPING -> edges() + (truth > 0 ? " share a" : " share no") + " range of x";
      case PARALLEL -> edges() + (truth == 0 ? " are exactly" : " are not") + " parallel";
      case COLLINEAR -> edges() + (truth == 0 ? " lie exactly" : " do not lie") + " on one line";
      case BEFORE_START -> passing(sites.get(0), truth > 0);
      case BEYOND_END -> passing(sites.get(1), truth < 0);
      case OFF_SEGMENT -> contact();
      case BELOW ->
          "at the x of %s, %s is %s %s"
              .formatted(
                  point(sites.get(4)), edge(2), pick("below", "level with", "above"), edge(0));
      case COINCIDENT -> edges() + (truth == 0 ? " coincide" : " are apart") + " in a stripe";
      case FURTHER_RIGHT -> relation("is left of", "has the same x as", "is right of");
      case RISE -> relation("is below", "has the same y as", "is above");
      case SIDE ->
          "%s is %s the line of %s"
              .formatted(point(sites.get(2)), pick("right of", "exactly on", "left of"), edge(0));
    };
  }

  private String contact() {
    if (truth != 0) {
      return edge(2) + (truth < 0 ? " crosses " : " stops short of ") + edge(0);
    }
    Site end = sites.get(sites.get(2).upright().equals(sites.get(4).upright()) ? 2 : 3);
    return point(end) + " lies exactly on " + edge(0);
  }

  private String passing(Site end, boolean inside) {
    return truth == 0
        ? point(end) + " lies exactly on the line of " + edge(2)
        : "the line of %s %s %s near %s"
            .formatted(edge(2), inside ? "crosses" : "misses", edge(0), point(end));
  }

  private String relation(String negative, String zero, String positive) {
    return point(sites.get(1)) + " " + pick(negative, zero, positive) + " " + point(sites.get(0));
  }

  private String pick(String negative, String zero, String positive) {
    return truth < 0 ? negative : truth == 0 ? zero : positive;
  }

  private String reading() {
    if (!Double.isFinite(misstep.computed())) {
      return "That is not a finite number";
    }
    if (misstep.sign() == -truth) {
      return "That has the wrong sign";
    }
    String bound = question == Question.SIDE || question == Question.RISE ? "the tolerance" : "eps";
    String beyond = misstep.computed() < 0 ? "is further from 0 than" : "exceeds";
    return "That %s %s (%s)".formatted(misstep.sign() == 0 ? "is within" : beyond, bound, eps());
  }

  /** What the solver took to be so. */
  private String mistake() {
    boolean zero = misstep.sign() == 0;
    return switch (question) {
      case FLAT -> zero ? "it was dropped" : "it was kept";
      case VERTICAL -> zero ? "the edge was left out" : "the edge was given a slope";
      case HORIZONTAL -> zero ? "the edge was measured in this view too" : "the edge was left out";
      case OVERLAPPING -> truth > 0 ? "they were never compared" : "they were compared";
      case PARALLEL -> zero ? "they were taken to be parallel" : "they were taken to meet";
      case COLLINEAR -> zero ? "they were taken to coincide" : "they were taken to be apart";
      case BEFORE_START, BEYOND_END, OFF_SEGMENT ->
          question.reading(truth) == 0 ? "the contact was missed" : "a contact was invented";
      case BELOW -> truth < 0 ? "it was not taken to be below" : "it was taken to be below";
      case COINCIDENT -> zero ? "they were crossed as one" : "a gap opened between them";
      case FURTHER_RIGHT -> truth > 0 ? "the two were merged" : "the two were kept apart";
      case RISE -> zero ? "they were taken to be level" : "they were put in the wrong order";
      case SIDE -> zero ? "it was taken to be on the line" : "it was put on the wrong side";
    };
  }

  private String damage() {
    List<Stray> strays = culprit.strays();
    List<String> parts =
        new ArrayList<>(strays.stream().limit(MOST_STRAYS).map(Charge::stray).toList());
    if (strays.size() > MOST_STRAYS) {
      parts.add("went wrong on " + Story.count(strays.size() - MOST_STRAYS, "more piece"));
    }
    String price =
        culprit
            .cost()
            .map(cost -> "changed the " + Story.noun(operation) + " by " + cost())
            .orElse("left no answer");
    return parts.isEmpty()
        ? "That " + price + "."
        : "The solver " + String.join(" and ", parts) + ", which " + price + ".";
  }

  private static String stray(Stray stray) {
    return "%s %s from %s to %s"
        .formatted(
            stray.invented() ? "wrongly counted" : "lost",
            stray.edge().map(edge -> "edge " + edge.name()).orElse("the boundary"),
            stray.from().text(POSITION_DIGITS),
            stray.to().text(POSITION_DIGITS));
  }

  private String edges() {
    return edge(0) + " and " + edge(2);
  }

  private String edge(int first) {
    Optional<Corner> from = sites.get(first).vertex();
    Optional<Corner> to = sites.get(first + 1).vertex();
    return from.isPresent() && to.isPresent() && from.get().shape() == to.get().shape()
        ? "edge " + new Segment(from.get(), to.get()).name() + " of " + shape(sites.get(first))
        : "the edge from " + point(sites.get(first)) + " to " + point(sites.get(first + 1));
  }

  private String point(Site site) {
    List<Corner> c = site.corners();
    if (c.size() == 1) {
      return "vertex " + c.get(0).name() + " of " + shape(site);
    }
    if (c.size() == 4) {
      return "the crossing of edges %s and %s"
          .formatted(
              new Segment(c.get(0), c.get(1)).name(), new Segment(c.get(2), c.get(3)).name());
    }
    return "the point " + site.upright().orElseThrow().text(POSITION_DIGITS);
  }

  private String shape(Site site) {
    return figure.shapeName(site.corners().get(0).shape());
  }

  private static String rounded(double value) {
    return Double.isFinite(value)
        ? Numbers.rounded(Numbers.fraction(new BigDecimal(value)), DIGITS)
        : Numbers.shortest(value);
  }
}
