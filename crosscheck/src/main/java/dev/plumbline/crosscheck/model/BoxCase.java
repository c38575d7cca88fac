package dev.plumbline.crosscheck.model;

import dev.plumbline.exact.Shape;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.fraction.BigFraction;

/** A case of one or more rotated boxes, each written as five numbers. */
public record BoxCase(List<RotatedBox> boxes) implements Case {
  public BoxCase {
    boxes = List.copyOf(boxes);
  }

  /** The boxes of any case, which has none unless it is of this kind. */
  public static List<RotatedBox> boxesOf(Case input) {
    return input instanceof BoxCase given ? given.boxes : List.of();
  }

  /** The case with one box changed. */
  public BoxCase map(int shape, UnaryOperator<RotatedBox> change) {
    List<RotatedBox> changed = new ArrayList<>(boxes);
    changed.set(shape, change.apply(boxes.get(shape)));
    return new BoxCase(changed);
  }

  @Override
  public List<Shape> shapes() {
    return boxes.stream().map(RotatedBox::shape).toList();
  }

  @Override
  public List<BigFraction> numbers(int shape) {
    return boxes.get(shape).numbers();
  }

  @Override
  public Case roundedTo(NumberType type) {
    return new BoxCase(boxes.stream().map(box -> box.map(type::round)).toList());
  }

  @Override
  public Case select(List<Integer> indices) {
    return Case.ofBoxes(indices.stream().map(boxes::get).toList());
  }

  @Override
  public Case shifted(int shape, Vec by) {
    return map(shape, box -> box.shifted(by.x(), by.y()));
  }

  @Override
  public Case scaled(BigFraction factor) {
    return new BoxCase(boxes.stream().map(box -> box.scaled(factor)).toList());
  }

  @Override
  public Optional<RotatedBox.Convention> convention() {
    return Optional.of(boxes.get(0).convention());
  }
}
