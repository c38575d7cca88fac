package dev.plumbline.crosscheck.explain.trace;

import dev.plumbline.crosscheck.explain.figure.Figure;
import dev.plumbline.crosscheck.explain.trace.Misstep.Topic;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.DoubleSolver;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.floating.Shape;
import dev.plumbline.floating.geometry.Position;
import dev.plumbline.floating.internal.Observer;
import dev.plumbline.floating.internal.Observer.Recipe;
import dev.plumbline.floating.internal.Question;
import dev.plumbline.floating.internal.Watch;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.apache.commons.numbers.fraction.BigFraction;

/** Runs the real solver on one case, as often as wanted, with chosen comparisons put right. */
public final class Bench {
  private final DoubleSolver solver;
  private final Operation operation;
  private final List<Shape> shapes;
  private final List<Site> vertices;
  private final Map<Making, Site> built = new HashMap<>();
  private final Map<Topic, Optional<BigFraction>> exactValues = new HashMap<>();

  private record Making(Recipe recipe, List<Site> from) {}

  /** Sets up a figure whose coordinates are all within the range of a double. */
  public Bench(DoubleSolver solver, Operation operation, Figure figure) {
    this.solver = solver;
    this.operation = operation;
    shapes = DoubleSolver.shapes(figure.input()).orElseThrow();
    vertices = figure.written().stream().map(Site::of).toList();
  }

  /** Runs the solver. Where a chosen comparison goes the wrong way, it gets the exact outcome. */
  public Trace run(Predicate<Topic> chosen) {
    Recorder recorder = new Recorder(chosen);
    Outcome outcome = Watch.during(recorder, () -> solver.solve(shapes, operation));
    List<Misstep> missteps = List.copyOf(recorder.missteps.values());
    return new Trace(
        outcome,
        recorder.asked.size(),
        missteps,
        missteps.stream().filter(misstep -> chosen.test(misstep.topic())).toList(),
        recorder.boundary);
  }

  private Optional<BigFraction> exactValue(Topic topic) {
    return Site.positions(topic.sites()).flatMap(p -> Formula.value(topic.question(), p));
  }

  private final class Recorder implements Observer {
    private final Predicate<Topic> chosen;
    private final IdentityHashMap<Position, Site> sites = new IdentityHashMap<>();
    private final Set<Topic> asked = new HashSet<>();
    private final Map<Topic, Misstep> missteps = new LinkedHashMap<>();
    private final List<Trace.Piece> boundary = new ArrayList<>();

    Recorder(Predicate<Topic> chosen) {
      this.chosen = chosen;
    }

    @Override
    public void started(List<Position> input) {
      for (int i = 0; i < input.size(); i++) {
        sites.put(input.get(i), vertices.get(i));
      }
    }

    @Override
    public int decide(
        Question question, double value, double tolerance, int sign, Position... points) {
      Topic topic = new Topic(question, sites(points));
      asked.add(topic);
      BigFraction exact = exactValues.computeIfAbsent(topic, Bench.this::exactValue).orElse(null);
      if (exact == null || question.reading(exact.signum()) == question.reading(sign)) {
        return sign;
      }
      missteps.putIfAbsent(
          topic, new Misstep(topic, List.of(points), value, tolerance, sign, exact));
      return chosen.test(topic) ? exact.signum() : sign;
    }

    @Override
    public void built(Position point, Recipe recipe, Position... from) {
      Making making = new Making(recipe, sites(from));
      sites.put(point, built.computeIfAbsent(making, key -> Site.built(recipe, key.from)));
    }

    @Override
    public void counted(Position a, Position b, double from, double to) {
      boundary.add(new Trace.Piece(site(a), site(b), from, to));
    }

    private List<Site> sites(Position[] points) {
      Site[] found = new Site[points.length];
      Arrays.setAll(found, i -> site(points[i]));
      return Arrays.asList(found);
    }

    private Site site(Position point) {
      return Objects.requireNonNull(sites.get(point), "a point that was never announced");
    }
  }
}
