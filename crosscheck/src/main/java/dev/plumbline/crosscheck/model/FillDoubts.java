package dev.plumbline.crosscheck.model;

import dev.plumbline.exact.FillRule;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Polygon;
import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Where a fill rule may give other points than were meant. Each doubt is told of the first polygon
 * that raises it.
 *
 * @param lostHole a hole lies in another part of its shape, which no rule cuts it out of
 * @param rulesDiffer even-odd and non-zero fill a polygon differently
 */
public record FillDoubts(Optional<String> lostHole, Optional<String> rulesDiffer) {
  /** The doubts about cases that were read under a rule. */
  public static FillDoubts of(List<Case> cases) {
    Optional<String> lost = Optional.empty();
    Optional<String> differ = Optional.empty();
    for (int c = 0; c < cases.size(); c++) {
      List<Shape> shapes = cases.get(c).shapes();
      for (int s = 0; s < shapes.size(); s++) {
        List<Polygon> parts = shapes.get(s).polygons();
        for (int p = 0; p < parts.size(); p++) {
          String place = (cases.size() > 1 ? "case " + (c + 1) + ", " : "") + "shape " + (s + 1);
          if (lost.isEmpty() && losesHole(parts, p)) {
            lost =
                Optional.of(
                    place
                        + ": a hole of polygon "
                        + (p + 1)
                        + " is lost under either fill rule, since it lies in another polygon and must be moved to that");
          }
          if (differ.isEmpty() && rulesDiffer(parts.get(p).rings())) {
            differ =
                Optional.of(
                    place
                        + ": the rules even-odd and non-zero give different results;"
                        + " on a public file where they differ, GEOS's repair gave that of even-odd");
          }
        }
      }
    }
    return new FillDoubts(lost, differ);
  }

  public List<String> all() {
    return Stream.concat(lostHole.stream(), rulesDiffer.stream()).toList();
  }

  private static boolean losesHole(List<Polygon> parts, int index) {
    List<List<Point>> rings = parts.get(index).rings();
    if (parts.size() == 1 || rings.size() == 1) {
      return false;
    }
    Shape stray =
        Overlay.of(filled(FillRule.EVEN_ODD, rings), filled(FillRule.NON_ZERO, rings.subList(0, 1)))
            .differenceShape();
    if (stray.polygons().isEmpty()) {
      return false;
    }
    List<Polygon> others = new ArrayList<>(parts);
    others.remove(index);
    return Overlay.of(stray, Shape.of(others)).intersection().signum() > 0;
  }

  /** What even-odd fills, non-zero fills too. No ring of four vertices winds twice. */
  private static boolean rulesDiffer(List<List<Point>> rings) {
    return (rings.size() > 1 || rings.get(0).size() > 4)
        && Overlay.of(filled(FillRule.NON_ZERO, rings), filled(FillRule.EVEN_ODD, rings))
                .difference()
                .signum()
            > 0;
  }

  private static Shape filled(FillRule rule, List<List<Point>> rings) {
    return Shape.of(Polygon.filled(rule, rings));
  }
}
