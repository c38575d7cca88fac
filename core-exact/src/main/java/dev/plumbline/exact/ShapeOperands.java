package dev.plumbline.exact;

import dev.plumbline.exact.geometry.Outline;
import dev.plumbline.exact.parallel.Workers;
import dev.plumbline.exact.prepare.LargeShape;
import dev.plumbline.exact.prepare.Operands;
import java.util.ArrayList;
import java.util.List;

/** Shows shapes to the tuned method, without making their insides public. */
record ShapeOperands(List<Shape> shapes) implements Operands {
  @Override
  public int count() {
    return shapes.size();
  }

  @Override
  public List<Outline> polygons(int first, int end) {
    List<Outline> outlines = new ArrayList<>(end - first);
    for (int i = first; i < end; i++) {
      shapes.get(i).addOutlines(outlines);
    }
    return outlines;
  }

  @Override
  public long vertexCount(int shape) {
    return shapes.get(shape).vertexCount();
  }

  @Override
  public LargeShape index(int shape, Workers workers) {
    return shapes.get(shape).large(workers);
  }
}
