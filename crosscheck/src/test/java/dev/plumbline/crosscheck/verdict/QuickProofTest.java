package dev.plumbline.crosscheck.verdict;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.io.CaseWriter;
import dev.plumbline.crosscheck.model.Bounds;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.AnswerForm;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Scripted;
import dev.plumbline.crosscheck.solver.jts.JtsSolver;
import dev.plumbline.crosscheck.verdict.match.RingMatch;
import dev.plumbline.crosscheck.verdict.match.RoundedRings;
import dev.plumbline.exact.Overlay;
import dev.plumbline.exact.Point;
import dev.plumbline.exact.Shape;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The quick proof claims only what exact overlays confirm, and decides most right answers. */
class QuickProofTest {
  /** -Dplumbline.cases=100000 runs more. */
  private static final int CASES = Integer.getInteger("plumbline.cases", 100);

  private static final List<Operation> AREAS =
      Stream.of(Operation.values()).filter(Operation::hasShape).toList();
  private static final List<Generator> GENERATORS =
      AREAS.stream()
          .map(op -> new Generator(Limits.NONE.withKind(Kind.POLYGON).withShapes(2, 3), op))
          .toList();
  private static final List<Integer> DECADES = List.of(0, 0, 0, 0, 0, 0, -9, 7, -100, 100);

  /** A case, and an answer to it that can be edited: parts, their rings, and their vertices. */
  private static final class Drawn {
    final Random random;
    final Operation operation;
    final Case input;
    final Shape truth;
    final BigFraction size;
    final BigDecimal step;
    final BigFraction snap;
    final List<List<List<Point>>> parts = new ArrayList<>();

    Drawn(int seed) {
      random = new Random(new SplittableRandom(seed).nextLong());
      operation = AREAS.get(seed % AREAS.size());
      Generator generator = GENERATORS.get(seed % AREAS.size());
      BigFraction scale = BigFraction.of(10).pow(any(DECADES));
      Family family = any(generator.families(FamilyChoice.ANY));
      input =
          generator
              .generate(family, seed)
              .corners()
              .map(p -> Point.of(p.x().multiply(scale), p.y().multiply(scale)));
      truth = operation.shape(input.overlay());
      BigFraction extent = Bounds.of(input.points()).size();
      BigDecimal unit = Numbers.toDigits(extent.signum() > 0 ? extent : scale, 1).ulp();
      size = Numbers.fraction(unit);
      step = unit.movePointLeft(2 + random.nextInt(11));
      snap = Numbers.fraction(step).multiply(2);
      truth.roundTo(step).shape().polygons().forEach(polygon -> addPart(polygon.rings()));
    }

    void addPart(List<List<Point>> rings) {
      List<List<Point>> part = new ArrayList<>();
      rings.forEach(ring -> part.add(new ArrayList<>(ring)));
      parts.add(part);
    }

    <T> T any(List<T> items) {
      return items.get(random.nextInt(items.size()));
    }

    Point moved(Point point, BigFraction most) {
      return Point.of(
          point.x().add(most.multiply(random.nextInt(-10, 11)).divide(10)),
          point.y().add(most.multiply(random.nextInt(-10, 11)).divide(10)));
    }

    /** About as far as the snap, or far beyond it. */
    BigFraction distance() {
      return any(List.of(snap, snap.multiply(11).divide(10), snap.multiply(5), size.divide(9)));
    }

    List<Point> speck() {
      Point near = moved(any(input.points()), any(List.of(snap, size)));
      BigFraction side = distance();
      return List.of(near, moved(near, side), moved(near, side));
    }

    Outcome.Geometry answer() {
      return new Outcome.Geometry(parts.stream().map(Outcome.Geometry.Part::new).toList());
    }

    /** What was proved, once exact overlays have confirmed it. */
    QuickProof confirmed(Outcome answer, Resolution resolution) {
      Referee referee =
          new Referee(new Scripted(any -> answer), operation, Tolerance.DEFAULT).with(resolution);
      Comparison comparison = referee.check(input);
      if (!(comparison.judge().orElse(null) instanceof ShapeJudge quick)
          || !quick.plainlyPasses()) {
        return QuickProof.NOTHING;
      }
      Mismatch shapes = quick.mismatch();
      ShapeJudge full = new ShapeJudge(referee, input, quick.truth(), shapes, QuickProof.NOTHING);
      String what = "%s of %s at %s".formatted(operation, CaseWriter.wkt(input), resolution);
      assertThat(comparison.isFailure()).as(what).isEqualTo(full.verdict().isFailure());
      assertThat(comparison.verdict()).as(what).isEqualTo(full.verdict());
      assertThat(quick.truth().shape()).isEqualTo(truth);
      if (quick.proof() == QuickProof.IN_BAND) {
        assertThat(shapes.unexcused().polygons()).as(what).isEmpty();
      }
      return quick.proof();
    }

    QuickProof confirmed() {
      return confirmed(answer(), Resolution.DOUBLES.withSnap(snap));
    }
  }

  private enum Damage {
    LOST_PART,
    LOST_RING,
    INVENTED_ISLAND,
    INVENTED_HOLE,
    HOLE_AS_PART,
    PART_AS_HOLE,
    PART_THREE_TIMES,
    RING_THREE_TIMES,
    FLIPPED_RING,
    SPIKE,
    MOVED_VERTEX,
    LOST_VERTEX,
    SWAPPED_VERTICES,
    SHAKEN_RING;

    void apply(Drawn drawn) {
      if (drawn.parts.isEmpty()) {
        drawn.addPart(List.of(drawn.speck()));
        return;
      }
      List<List<Point>> part = drawn.any(drawn.parts);
      List<Point> ring = part.get(part.size() - 1);
      int at = drawn.random.nextInt(ring.size());
      Point vertex = ring.get(at);
      switch (this) {
        case LOST_PART -> drawn.parts.remove(part);
        case LOST_RING -> part.remove(ring);
        case INVENTED_ISLAND -> drawn.addPart(List.of(drawn.speck()));
        case INVENTED_HOLE -> part.add(drawn.speck());
        case HOLE_AS_PART -> drawn.addPart(List.of(part.remove(part.size() - 1)));
        case PART_AS_HOLE -> part.addAll(drawn.parts.remove(0));
        case PART_THREE_TIMES -> drawn.parts.addAll(List.of(part, part));
        case RING_THREE_TIMES -> part.addAll(List.of(ring, ring));
        case FLIPPED_RING -> Collections.reverse(ring);
        case SPIKE ->
            ring.addAll(
                at, List.of(drawn.moved(vertex, drawn.snap), drawn.moved(vertex, drawn.size)));
        case MOVED_VERTEX -> ring.set(at, drawn.moved(vertex, drawn.distance()));
        case LOST_VERTEX -> ring.remove(at);
        case SWAPPED_VERTICES -> Collections.swap(ring, at, (at + 1) % ring.size());
        case SHAKEN_RING -> ring.replaceAll(point -> drawn.moved(point, drawn.snap));
      }
    }
  }

  private static Stream<Drawn> cases(int first, int count) {
    return IntStream.range(first, first + count).parallel().mapToObj(Drawn::new);
  }

  @ParameterizedTest
  @EnumSource
  void claimsNothingFalseOfADamagedAnswer(Damage damage) {
    assertThat(
            cases(CASES * damage.ordinal(), CASES / 2)
                .map(
                    drawn -> {
                      damage.apply(drawn);
                      drawn.confirmed(drawn.answer(), Resolution.DOUBLES);
                      return drawn.confirmed();
                    }))
        .containsAnyOf(damage == Damage.FLIPPED_RING ? QuickProof.IN_BAND : QuickProof.NOTHING);
  }

  @Test
  void decidesMostResultsThatAreRoundedToAGrid() {
    List<QuickProof> proofs = cases(0, 2 * CASES).map(Drawn::confirmed).toList();
    assertThat(proofs).contains(QuickProof.AGREES, QuickProof.IN_BAND);
    assertThat(Collections.frequency(proofs, QuickProof.NOTHING)).isLessThan(CASES / 4);
  }

  @Test
  void decidesMostAnswersOfJts() {
    JtsSolver jts = new JtsSolver(AnswerForm.SHAPE);
    List<QuickProof> proofs =
        cases(0, 2 * CASES)
            .map(
                drawn ->
                    drawn.confirmed(jts.solve(drawn.input, drawn.operation), Resolution.DOUBLES))
            .toList();
    assertThat(Collections.frequency(proofs, QuickProof.NOTHING)).isLessThan(CASES / 2);
  }

  @Test
  void itsBoundsOnAreasHold() {
    long close =
        cases(0, 2 * CASES)
            .filter(
                drawn -> {
                  Shape near = drawn.answer().shape();
                  RoundedRings truth = new RoundedRings(List.of(drawn.truth));
                  assertThat(
                          Overlay.of(drawn.truth)
                              .union()
                              .compareTo(BigFraction.from(truth.areaAtLeast())))
                      .isNotNegative();
                  double apart = Overlay.of(drawn.truth, near).xor().toDouble();
                  Optional<RingMatch> match =
                      RingMatch.of(
                          truth, new RoundedRings(List.of(near)), drawn.snap.doubleValue());
                  assertThat(match.filter(m -> m.isBelow(apart, Double.MAX_VALUE))).isEmpty();
                  return match.filter(m -> m.isBelow(100 * apart, Double.MAX_VALUE)).isPresent();
                })
            .count();
    assertThat(close).isGreaterThan(CASES / 2);
  }
}
