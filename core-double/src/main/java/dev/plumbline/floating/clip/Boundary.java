package dev.plumbline.floating.clip;

import dev.plumbline.floating.geometry.Measure;
import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.geometry.Side;
import dev.plumbline.floating.geometry.Span;
import dev.plumbline.floating.geometry.Vertices;
import dev.plumbline.floating.number.Total;
import dev.plumbline.floating.tolerance.Eps;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The boundary of a result, as pieces of input edges. They are summed as they are found. */
final class Boundary {
  private final Vertices vertices;
  private final PieceFinder finder;
  private final Eps eps;

  private Boundary(Layout layout, PieceFinder finder, Eps eps) {
    vertices = layout.vertices();
    this.finder = finder;
    this.eps = eps;
  }

  /** Of what all layers cover. No layer is empty. */
  static Boundary ofIntersection(List<List<Outline>> layers, Eps eps) {
    Layout layout = new Layout(layers);
    return new Boundary(layout, new EdgeClipper(layout, false, eps), eps);
  }

  /** Of what one layer covers, and a second does not. Neither is empty. */
  static Boundary ofDifference(List<Outline> kept, List<Outline> taken, Eps eps) {
    Layout layout = new Layout(List.of(kept, taken));
    return new Boundary(layout, new EdgeClipper(layout, true, eps), eps);
  }

  /** Of what an odd number of shapes cover. There is at least one polygon. */
  static Boundary ofXor(List<List<Outline>> shapes, Eps eps) {
    List<Outline> polygons = shapes.stream().flatMap(List::stream).toList();
    int[] shapeOfSource = new int[polygons.size()];
    int first = 0;
    for (int shape = 0; shape < shapes.size(); shape++) {
      int end = first + shapes.get(shape).size();
      Arrays.fill(shapeOfSource, first, end, shape);
      first = end;
    }
    Layout layout = new Layout(List.of(polygons));
    return new Boundary(layout, new ParityClipper(layout, shapeOfSource, shapes.size(), eps), eps);
  }

  double measure(Measure measure) {
    Sum sum = new Sum(measure);
    for (int edge = 0; edge < vertices.count(); edge++) {
      finder.find(edge, sum);
    }
    return Math.max(sum.total.value(), 0);
  }

  private final class Sum implements PieceFinder.Sink {
    private final Measure measure;
    private final Total total = new Total();

    /** On the boundary, so that a small result is a sum of small terms. */
    private @Nullable Position origin;

    Sum(Measure measure) {
      this.measure = measure;
    }

    @Override
    public void accept(int edge, Span piece, Side inside) {
      Position from = vertices.point(edge);
      Position to = vertices.point(vertices.next(edge));
      if (origin == null) {
        origin = from.towards(to, piece.from());
      }
      boolean reversed = inside == Side.RIGHT;
      double whole = reversed ? measure.of(to, from, origin) : measure.of(from, to, origin);
      if (reversed) {
        eps.countedReversed(from, to, piece.from(), piece.to());
      } else {
        eps.counted(from, to, piece.from(), piece.to());
      }
      total.add(whole * (piece.to() - piece.from()));
    }
  }
}
