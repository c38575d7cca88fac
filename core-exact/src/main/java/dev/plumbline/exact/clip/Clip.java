package dev.plumbline.exact.clip;

import dev.plumbline.exact.clip.Boundary.Purpose;
import dev.plumbline.exact.geometry.Combination;
import dev.plumbline.exact.geometry.Measure;
import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.number.Quantity;
import dev.plumbline.exact.number.Sum;
import dev.plumbline.exact.number.Terms;
import dev.plumbline.exact.parallel.Workers;
import dev.plumbline.exact.prepare.Cropping;
import dev.plumbline.exact.prepare.Operands;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

/**
 * The tuned method: find the pieces of each edge that are boundary, and sum over them.
 *
 * <p>By Green's theorem an area is a sum over its directed boundary, in any order, and so is a
 * length. So a measure needs no topology, each edge is clipped on its own, and edges run in
 * parallel. A piece is a share of an input edge, cut by input lines, so numbers never grow beyond a
 * fixed multiple of the input's length, even where the input is a dissolved mesh. The {@link Route}
 * says how those pieces are found.
 */
public final class Clip {
  private final Route route;

  public Clip(Workers workers) {
    route = new Route(workers);
  }

  /**
   * The area of a combination of shapes. Where it reaches beyond a small shape into a large one, it
   * follows from the area of each and of what they share.
   */
  public Sum area(Combination combination, Operands shapes) {
    Optional<Cropping> cropping = route.cropped(shapes, small -> !combination.isWithin(small, 2));
    if (cropping.isEmpty()) {
      return Sum.of(route.boundary(combination, shapes, Purpose.AREA).terms(Measure.AREA));
    }
    Boundary common =
        route.boundary(Combination.INTERSECTION, cropping.get().layers(), Purpose.AREA);
    List<Terms> parts = new ArrayList<>();
    parts.add(common.terms(Measure.AREA).times(combination.weightOfCommon()));
    for (int shape = 0; shape < 2; shape++) {
      if (combination.weightOf(shape) > 0) {
        parts.add(cropping.get().areaOf(shape, this::area));
      }
    }
    return Sum.of(Terms.concat(parts));
  }

  /** The boundary of a combination, found in the way that best suits making a shape of it. */
  public Boundary forShape(Combination combination, Operands shapes) {
    return route.boundary(combination, shapes, Purpose.SHAPE);
  }

  /** The length of the boundary of the shapes' union. */
  public Quantity perimeter(Operands shapes) {
    return Sum.ofRoots(
        route.boundary(Combination.UNION, shapes, Purpose.LENGTH).terms(Measure.SQUARED_LENGTH));
  }

  /** The sum of the areas of one or more shapes. */
  public Sum totalArea(Operands shapes) {
    Optional<Cropping> cropping = route.cropped(shapes, small -> true);
    if (cropping.isPresent()) {
      return Sum.of(
          Terms.concat(
              List.of(cropping.get().areaOf(0, this::area), cropping.get().areaOf(1, this::area))));
    }
    // Each part of a sum gets running totals of its own, so lone polygons go in as one part.
    List<Position[]> loneRings = new ArrayList<>();
    List<Terms> parts = new ArrayList<>();
    for (int i = 0; i < shapes.count(); i++) {
      List<Outline> shape = shapes.polygons(i, i + 1);
      if (shape.size() == 1) {
        Collections.addAll(loneRings, shape.get(0).rings());
      } else {
        parts.add(area(shape));
      }
    }
    if (!loneRings.isEmpty()) {
      parts.add(new WholeRings(loneRings.toArray(new Position[0][])).terms(Measure.AREA));
    }
    return Sum.of(Terms.concat(parts));
  }

  /** The area of the union of some polygons. */
  Terms area(List<Outline> polygons) {
    return route.boundary(Combination.UNION, List.of(polygons), Purpose.AREA).terms(Measure.AREA);
  }
}
