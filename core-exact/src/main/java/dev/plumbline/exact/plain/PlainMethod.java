package dev.plumbline.exact.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;

/** The operations, made of the two things that each plain method finds. */
public abstract sealed class PlainMethod permits Stripes, Sweep {
  PlainMethod() {}

  /** Fractions that add up to the area of what a rule finds inside. */
  abstract List<BigFraction> areaTerms(List<List<WrittenPolygon>> shapes, Rule rule);

  /** The boundary of what a rule finds inside, without its vertical parts. */
  abstract List<Piece> boundary(List<List<WrittenPolygon>> shapes, Rule rule);

  /** The area of what a rule finds inside. */
  public PlainValue area(List<List<WrittenPolygon>> shapes, Rule rule) {
    return new PlainValue(Summands.of(areaTerms(shapes, rule)), Summands.ONE);
  }

  /** The length of its boundary. The vertical parts are the level ones of the mirror image. */
  public PlainValue perimeter(List<List<WrittenPolygon>> shapes, Rule rule) {
    List<List<WrittenPolygon>> mirrored =
        shapes.stream().map(s -> s.stream().map(WrittenPolygon::transposed).toList()).toList();
    List<Piece> pieces = new ArrayList<>(boundary(shapes, rule));
    for (Piece piece : boundary(mirrored, rule)) {
      if (piece.edge().slope().signum() == 0) {
        pieces.add(piece);
      }
    }
    List<BigFraction> squares = pieces.stream().map(Piece::squaredLength).toList();
    return new PlainValue(Summands.rootsOf(squares), Summands.ONE);
  }

  /** The sum of the shapes' areas over the area of their union; empty if that is 0. */
  public Optional<PlainValue> depth(List<List<WrittenPolygon>> shapes) {
    List<BigFraction> layers = new ArrayList<>();
    for (List<WrittenPolygon> shape : shapes) {
      layers.addAll(areaTerms(List.of(shape), Rule.UNION));
    }
    return overUnion(layers, shapes);
  }

  /** The area of the intersection over the area of the union; empty if that is 0. */
  public Optional<PlainValue> iou(List<List<WrittenPolygon>> shapes) {
    return overUnion(areaTerms(shapes, Rule.INTERSECTION), shapes);
  }

  /** Both methods give a term only where something is inside, so no terms means no area. */
  private Optional<PlainValue> overUnion(
      List<BigFraction> dividend, List<List<WrittenPolygon>> shapes) {
    List<BigFraction> union = areaTerms(shapes, Rule.UNION);
    return union.isEmpty()
        ? Optional.empty()
        : Optional.of(new PlainValue(Summands.of(dividend), Summands.of(union)));
  }
}
