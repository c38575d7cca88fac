package dev.plumbline.floating;

import dev.plumbline.floating.clip.Clip;
import dev.plumbline.floating.clip.Combination;
import dev.plumbline.floating.geometry.Outline;
import dev.plumbline.floating.number.Total;
import dev.plumbline.floating.plain.Rule;
import dev.plumbline.floating.plain.Stripes;
import dev.plumbline.floating.plain.Sweep;
import dev.plumbline.floating.tolerance.Eps;
import java.util.List;

/** The operations, each handed to the code of one {@link Method}. */
record Algorithm(Method method, Eps eps) {
  double union(List<List<Outline>> shapes) {
    return area(shapes, Combination.UNION, Rule.UNION);
  }

  double intersection(List<List<Outline>> shapes) {
    return area(shapes, Combination.INTERSECTION, Rule.INTERSECTION);
  }

  double difference(List<List<Outline>> shapes) {
    return area(shapes, Combination.DIFFERENCE, Rule.DIFFERENCE);
  }

  double xor(List<List<Outline>> shapes) {
    return area(shapes, Combination.XOR, Rule.XOR);
  }

  double perimeter(List<List<Outline>> shapes) {
    return switch (method) {
      case STRIPES -> new Stripes(eps).perimeter(shapes);
      case SWEEP -> new Sweep(eps).perimeter(shapes);
      case CLIP -> new Clip(eps).perimeter(shapes);
    };
  }

  double depth(List<List<Outline>> shapes) {
    double union = requireArea(shapes, "depth");
    Total layers = new Total();
    shapes.forEach(shape -> layers.add(area(shape)));
    return layers.value() / union;
  }

  double iou(List<List<Outline>> shapes) {
    double union = requireArea(shapes, "iou");
    return intersection(shapes) / union;
  }

  private double area(List<List<Outline>> shapes, Combination combination, Rule rule) {
    return switch (method) {
      case STRIPES -> new Stripes(eps).area(shapes, rule);
      case SWEEP -> new Sweep(eps).area(shapes, rule);
      case CLIP -> new Clip(eps).area(combination, shapes);
    };
  }

  private double area(List<Outline> shape) {
    return method == Method.CLIP ? new Clip(eps).area(shape) : union(List.of(shape));
  }

  private double requireArea(List<List<Outline>> shapes, String operation) {
    double union = union(shapes);
    if (union == 0) {
      throw new ArithmeticException(operation + " is undefined (0/0): the union has no area");
    }
    return union;
  }
}
