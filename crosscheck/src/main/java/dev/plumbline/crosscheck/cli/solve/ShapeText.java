package dev.plumbline.crosscheck.cli.solve;

import dev.plumbline.crosscheck.io.GeometryWriter;
import dev.plumbline.crosscheck.io.GeometryWriter.Axes;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.report.Precision;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Region;
import dev.plumbline.exact.Shape;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;

/** The result of one case, to be written in any notation. Each kind of rounding is done once. */
final class ShapeText {
  private final Overlay overlay;
  private final Operation operation;
  private final Shape exact;
  private final Consumer<String> warn;
  private final Map<Coordinates, Shape> rounded = new HashMap<>();

  /** Finds the result of an operation on areas. */
  ShapeText(Overlay overlay, Operation operation, Consumer<String> warn) {
    this.overlay = overlay;
    this.operation = operation;
    this.warn = warn;
    exact = operation.shape(overlay);
  }

  Shape shape(Coordinates coordinates) {
    return rounded.computeIfAbsent(coordinates, kind -> kind.round(exact, warn));
  }

  /**
   * What convex shapes have in common is written even if it is a point or a segment. And {@code
   * --digits} or {@code --decimals} round each of its corners alone, to just what was asked.
   */
  String write(Notation notation, Coordinates coordinates) {
    boolean eachAlone =
        coordinates instanceof Coordinates.LikeValue like
            && !(like.precision() instanceof Precision.Usual);
    Optional<Region> convex =
        eachAlone || exact.polygons().isEmpty() ? convexRegion() : Optional.empty();
    if (convex.isEmpty()) {
      return GeometryWriter.write(shape(coordinates), notation, coordinates.axes());
    }
    Axes axes = coordinates.axes(convex.get());
    List<Point> corners = convex.get().vertices();
    Function<Point, String> text = point -> axes.x().apply(point) + " " + axes.y().apply(point);
    if (corners.stream().map(text).distinct().count() == corners.size()) {
      return GeometryWriter.write(corners, notation, axes);
    }
    if (eachAlone) {
      warn.accept("corners merge at this precision; --round-to gives a valid shape");
      return GeometryWriter.write(corners, notation, axes);
    }
    warn.accept("the common segment shrank to a point in rounding");
    return GeometryWriter.write(corners.subList(0, 1), notation, axes);
  }

  private Optional<Region> convexRegion() {
    try {
      return operation == Operation.INTERSECTION
          ? Optional.of(overlay.convexIntersection())
          : Optional.empty();
    } catch (IllegalArgumentException e) {
      return Optional.empty(); // A shape is not convex.
    }
  }
}
