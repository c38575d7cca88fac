package dev.plumbline.crosscheck.explain.page;

import dev.plumbline.crosscheck.explain.Explanation;
import dev.plumbline.crosscheck.explain.ZoomTarget;
import dev.plumbline.crosscheck.explain.figure.Corner;
import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.page.Panel.LegendKey;
import dev.plumbline.crosscheck.explain.page.Panel.Swatch;
import dev.plumbline.crosscheck.explain.prose.ExplanationText;
import dev.plumbline.crosscheck.explain.trace.BoundaryError;
import dev.plumbline.crosscheck.explain.trace.BoundaryError.Kind;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Vec;
import dev.plumbline.exact.Shape;
import dev.plumbline.exact.Trapezoid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * The main picture: the shapes, what they exactly cover, and the area or the boundary that was
 * lost, invented or reversed.
 */
public final class Picture {
  private static final int HEIGHT = 400;
  private static final int MARGIN = 36;
  private static final int LINE = 22;
  private static final int MOST_NAMES = 24;

  /** A figure that is narrower than one in this many is stretched to that. */
  private static final int NARROWEST = 5;

  private final Explanation explanation;
  private final Figure figure;
  private final Optional<ZoomTarget> target;
  private final ExactRegion region;
  private final List<MismatchLayer> layers;
  private final Bounds box;
  private final Viewport view;

  Picture(Explanation explanation, Optional<ZoomTarget> target) {
    this.explanation = explanation;
    this.target = target;
    figure = explanation.figure();
    region = ExactRegion.of(explanation);
    layers = MismatchLayer.of(explanation.comparison());
    List<Shape> drawn = new ArrayList<>(figure.input().shapes());
    layers.forEach(layer -> drawn.add(layer.region()));
    box = Bounds.of(Case.of(drawn).points());
    view = viewport(box);
  }

  /** The picture as a file of its own. It brings its background, so it suits any page. */
  public static String svg(Explanation explanation) {
    Picture picture = new Picture(explanation, ZoomTarget.of(explanation));
    ExplanationText text = new ExplanationText(explanation);
    List<LegendKey> keys = picture.keys();
    int top = 3 * LINE;
    int height = top + HEIGHT + (keys.size() + 1) / 2 * LINE + LINE / 2;
    Markup svg = Markup.file(text.headline(), height);
    String answer =
        explanation.diagnosis().breakdown().answer().isPresent()
            ? text.answer()
            : explanation.comparison().verdict().toString();
    svg.label("start", LINE, 30, "exact " + ExplanationText.noun(explanation.referee().operation()))
        .label("end strong", Panel.WIDTH - LINE, 30, text.exact())
        .label("start", LINE, 30 + LINE, explanation.comparison().solver())
        .label(
            explanation.comparison().verdict().isFailure() ? "end strong alarm" : "end strong",
            Panel.WIDTH - LINE,
            30 + LINE,
            answer)
        .line("rule", LINE, top, Panel.WIDTH - LINE, top)
        .open("g", "transform", "translate(0 " + top + ")");
    picture.draw(svg, false).close();
    for (int i = 0; i < keys.size(); i++) {
      double x = LINE + i % 2 * (Panel.WIDTH / 2.0 - LINE);
      int y = top + HEIGHT + i / 2 * LINE + 4;
      keys.get(i).draw(svg, x, y).label("start", x + LegendKey.SIZE + 8, y, keys.get(i).meaning());
    }
    return svg.close().toString();
  }

  /** Whether the panel has stripes and trapezoids to switch on. */
  boolean hasStripes() {
    return region.trapezoids().isPresent();
  }

  Panel panel() {
    Markup svg = draw(Markup.drawing("The shapes", Panel.WIDTH, HEIGHT), true).close();
    String caption =
        "From %s to %s."
            .formatted(
                new Vec(box.left(), box.bottom()).text(12),
                new Vec(box.right(), box.top()).text(12));
    return new Panel("The shapes", svg, keys(), caption);
  }

  private List<LegendKey> keys() {
    List<LegendKey> keys = new ArrayList<>();
    keys.add(new LegendKey(Swatch.AREA, "covered", "exact " + region.name()));
    layers.forEach(layer -> keys.add(layer.key()));
    for (Kind kind : List.of(Kind.INVENTED, Kind.LOST, Kind.REVERSED)) {
      if (explanation.diagnosis().boundaryErrors().stream().anyMatch(e -> e.kind() == kind)) {
        String meaning = "boundary " + kind.name().toLowerCase(Locale.ROOT);
        keys.add(new LegendKey(Swatch.LINES, String.join(" ", styles(kind)), meaning));
      }
    }
    if (target.isPresent()) {
      String place = explanation.triggers().isEmpty() ? "worth a closer look" : "the trigger";
      boolean isDecision = !explanation.diagnosis().harmfulDecisions().isEmpty();
      keys.add(new LegendKey(Swatch.DOT, "focus", isDecision ? "the wrong decision" : place));
    }
    return keys;
  }

  private Markup draw(Markup svg, boolean withStripes) {
    List<String> outlines = new ArrayList<>();
    for (List<List<Corner>> polygon : figure.polygons()) {
      outlines.add(
          polygon.stream()
              .map(ring -> view.path(ring.stream().map(Corner::written).toList()))
              .collect(Collectors.joining()));
    }
    // The fill is opaque, so polygons painted over each other show their union.
    for (List<List<Vec>> polygon : region.polygons()) {
      String path = polygon.stream().map(view::path).collect(Collectors.joining());
      svg.empty("path", "class", "covered", "d", path);
    }
    layers.forEach(layer -> layer.draw(svg, view));
    if (withStripes) {
      drawStripes(svg, region.trapezoids().map(Supplier::get).orElse(List.of()));
    }
    svg.empty(
        "path",
        "class",
        explanation.isDetailed() ? "edge" : "edge fine",
        "d",
        String.join("", outlines));
    for (BoundaryError error : explanation.diagnosis().boundaryErrors()) {
      styles(error.kind()).forEach(style -> view.line(svg, style, error.from(), error.to()));
    }
    target.ifPresent(f -> svg.circle("focus", view.x(f.centre()), view.y(f.centre()), 11));
    drawNames(svg);
    if (!view.scale().x().equals(view.scale().y())) {
      BigFraction ratio = view.scale().x().divide(view.scale().y());
      boolean wide = ratio.compareTo(BigFraction.ONE) > 0;
      String factor = Numbers.rounded(wide ? ratio : ratio.reciprocal(), 2);
      svg.label(
          "end faint",
          Panel.WIDTH - LINE,
          14,
          (wide ? "x" : "y") + " stretched " + factor + " times");
    }
    return svg;
  }

  /** A reversed piece is invented in one direction, and lost in the other. */
  private static List<String> styles(Kind kind) {
    return switch (kind) {
      case LOST -> List.of("lost");
      case INVENTED -> List.of("invented");
      case REVERSED -> List.of("invented", "lost");
    };
  }

  private void drawStripes(Markup svg, List<Trapezoid> trapezoids) {
    svg.open("g", "class", "stripes");
    List<BigFraction> cuts =
        trapezoids.stream().flatMap(t -> Stream.of(t.left(), t.right())).distinct().toList();
    for (Trapezoid trapezoid : trapezoids) {
      String style = cuts.indexOf(trapezoid.left()) % 2 == 0 ? "trapezoid" : "trapezoid other";
      svg.empty("path", "class", style, "d", view.path(ExactRegion.corners(trapezoid)));
    }
    for (BigFraction cut : cuts) {
      double x = view.x(new Vec(cut, cut));
      svg.line("cut", x, MARGIN / 2.0, x, HEIGHT - MARGIN / 2.0);
    }
    svg.close();
  }

  /** Each name points away from the two edges at its vertex. */
  private void drawNames(Markup svg) {
    if (figure.corners().size() > MOST_NAMES) {
      return;
    }
    LabelPlacer labels = new LabelPlacer(svg);
    for (List<Corner> ring : figure.polygons().stream().flatMap(List::stream).toList()) {
      for (int i = 0; i < ring.size(); i++) {
        Vec at = ring.get(i).written();
        double back = angle(at, ring.get((i + ring.size() - 1) % ring.size()).written());
        double forth = angle(at, ring.get((i + 1) % ring.size()).written());
        double outwards = (back + forth) / 2 + (Math.abs(back - forth) < Math.PI ? Math.PI : 0);
        labels.put(ring.get(i).name(), view.x(at), view.y(at), outwards);
      }
    }
  }

  private double angle(Vec from, Vec to) {
    return StrictMath.atan2(view.y(to) - view.y(from), view.x(to) - view.x(from));
  }

  private static Viewport viewport(Bounds box) {
    BigFraction size = Collections.max(List.of(box.width(), box.height()));
    BigFraction least = (size.signum() == 0 ? BigFraction.ONE : size).divide(NARROWEST);
    BigFraction forX = stretch(box.width(), least);
    BigFraction forY = stretch(box.height(), least);
    BigFraction width = Collections.max(List.of(box.width(), least));
    BigFraction height = Collections.max(List.of(box.height(), least));
    BigFraction scale =
        Collections.min(
            List.of(
                BigFraction.of(Panel.WIDTH - 2 * MARGIN).divide(width),
                BigFraction.of(HEIGHT - 2 * MARGIN).divide(height)));
    Vec centre =
        new Vec(box.left(), box.bottom())
            .towards(new Vec(box.right(), box.top()), BigFraction.of(1, 2));
    return new Viewport(centre, new Vec(scale.multiply(forX), scale.multiply(forY)), HEIGHT);
  }

  private static BigFraction stretch(BigFraction side, BigFraction least) {
    return side.signum() > 0 && side.compareTo(least) < 0 ? least.divide(side) : BigFraction.ONE;
  }
}
