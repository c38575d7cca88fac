package dev.plumbline.exact.prepare;

import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.parallel.Workers;
import java.util.List;

/** The shapes of one overlay. Each stands for the union of those polygons that have an area. */
public interface Operands {
  int count();

  /** The polygons of the shapes from {@code first} up to {@code end}. */
  List<Outline> polygons(int first, int end);

  long vertexCount(int shape);

  /** The index of a shape that has an area. The shape keeps it for its next overlay. */
  LargeShape index(int shape, Workers workers);
}
