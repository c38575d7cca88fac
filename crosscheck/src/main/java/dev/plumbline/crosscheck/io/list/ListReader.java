package dev.plumbline.crosscheck.io.list;

import dev.plumbline.crosscheck.io.list.Literal.Group;
import dev.plumbline.crosscheck.io.list.Literal.Item;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ReadOptions.ListMeaning;
import dev.plumbline.crosscheck.io.reader.ShapeCollector;
import dev.plumbline.crosscheck.io.text.SourceFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;

/** Reads the shapes in pasted code or output. Each variable, or list by itself, is one shape. */
public final class ListReader {
  private final SourceFile text;
  private final ReadOptions options;
  private final ShapeCollector shapes;
  private final ReadingSummary summary;
  private final PolygonLiterals polygons;

  public ListReader(SourceFile text, ReadOptions options, ShapeCollector shapes) {
    this.text = text;
    this.options = options;
    this.shapes = shapes;
    summary = new ReadingSummary(shapes);
    polygons = new PolygonLiterals(options.hints(), shapes, summary);
  }

  public void read() {
    if (EmbeddedWkt.outweighsLists(text)) {
      EmbeddedWkt.read(text, shapes);
    } else {
      readVariables();
      summary.end();
    }
  }

  private void readVariables() {
    ListMeaning meaning = options.hints().listMeaning();
    Statements statements = new Statements(text, summary);
    List<Variable> waiting = new ArrayList<>();
    Variable first = statements.next();
    if (first == null) {
      throw text.refusal("found no list of coordinates");
    }
    for (Variable next = first; next != null; next = statements.next()) {
      // Nothing is added to a list without a name, so a long file of them need not be kept.
      if (waiting.isEmpty() && next.name().isEmpty() && meaning != ListMeaning.AXES) {
        add(next);
      } else {
        waiting.add(next);
      }
    }
    waiting.removeIf(Variable::isMoved);
    Map<Variable, Variable> axes =
        options.boxes() == null ? AxisPairs.find(waiting, meaning) : Map.of();
    waiting.removeAll(new HashSet<>(axes.values()));
    for (Variable variable : waiting) {
      Variable ys = axes.get(variable);
      if (ys == null) {
        add(variable);
      } else {
        polygons.addAxes(variable.value().group(), ys.value().group());
        summary.nameShapes(variable.name().isEmpty() ? "" : variable.name() + ", " + ys.name());
      }
    }
    polygons.end();
  }

  private void add(Variable variable) {
    Group group = variable.value().group();
    String label = LiteralParser.label(variable.name());
    if (GeoJsonLiterals.recognises(group)) {
      GeoJsonLiterals.add(group, options, shapes);
    } else if (options.boxes() != null) {
      BoxLiterals.add(new Item(label, group), shapes);
    } else {
      if (NestingFinder.namesHoles(label)) {
        shapes.warn(
            SourceFile.quote(label)
                + " is read as a shape of its own; for holes, write [shell, hole, ...]");
      }
      polygons.add(group, variable.isBuilt());
    }
    summary.nameShapes(variable.name());
  }
}
