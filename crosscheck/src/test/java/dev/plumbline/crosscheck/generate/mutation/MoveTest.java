package dev.plumbline.crosscheck.generate.mutation;

import static dev.plumbline.crosscheck.generate.GeneratorTest.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.Generator;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.OgcValidity;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.Shape;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.LongStream;
import org.apache.commons.numbers.fraction.BigFraction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each move, by itself. */
class MoveTest {
  private static final Count COUNT = new Count(2, 4);
  private static final Case SQUARES =
      CaseReader.parse(
          "POLYGON ((0 0, 6 0, 6 6, 0 6, 0 0))\nPOLYGON ((9 9, 12 9, 12 12, 9 12, 9 9))");

  @ParameterizedTest
  @EnumSource(Kind.class)
  void everyMoveOccursAndKeepsEveryLimit(Kind kind) {
    List<Limits> all =
        List.of(
            Limits.NONE,
            range("1", "40").with(Rule.INTEGER, Rule.NO_FLAT, Rule.NO_SHARED_SIDES),
            range("-2.55", "3.55").with(Rule.NO_HOLES).withMinSize(BigFraction.of(1, 4)),
            Limits.NONE.with(Rule.VALID, Rule.NO_FLAT),
            range("0", "1000").with(Rule.NO_FLAT).withPrecision(NumberType.FLOAT));
    Set<Move> moves = EnumSet.copyOf(Move.weighted(kind));
    Set<Move> made = EnumSet.noneOf(Move.class);
    SeededRandom random = new SeededRandom(1);
    for (Limits some : all) {
      Limits limits = some.withKind(kind).withShapes(COUNT.least(), COUNT.most());
      Generator generator = new Generator(limits, Operation.UNION);
      List<Family> families = generator.families(FamilyChoice.ANY);
      for (int seed = 0; seed < 10; seed++) {
        Case parent = generator.generate(random.pick(families), seed);
        for (Move move : moves) {
          Mutant mutant = new Mutant(parent, limits.withShapes(1, 1), COUNT, random);
          boolean done = move.tryOn(mutant);
          assertThat(limits.violation(mutant.toCase())).as("%s on %s", move, parent).isEmpty();
          if (!mutant.toCase().equals(parent)) {
            assertThat(done).as("%s on %s", move, parent).isTrue();
            made.add(move);
          }
        }
      }
    }
    assertThat(made).isEqualTo(kind == Kind.POLYGON ? EnumSet.allOf(Move.class) : moves);
  }

  @Test
  void holesAndPartsAreAdded() {
    assertThat(after(Move.CUT_HOLE)).anyMatch(shape -> shape.polygons().get(0).rings().size() > 1);
    assertThat(after(Move.ADD_PART)).anyMatch(shape -> shape.polygons().size() > 1);
  }

  @ParameterizedTest
  @EnumSource
  void onlyASpikeMakesAShapeInvalid(Move move) {
    assertThat(after(move).stream().allMatch(OgcValidity::isValid))
        .isEqualTo(move != Move.ADD_SPIKE);
  }

  private static List<Shape> after(Move move) {
    Limits limits = Limits.NONE.withKind(Kind.POLYGON).with(Rule.NO_FLAT, Rule.INTEGER);
    return LongStream.range(0, 40)
        .mapToObj(seed -> new Mutant(SQUARES, limits, COUNT, new SeededRandom(seed)))
        .filter(move::tryOn)
        .flatMap(mutant -> mutant.toCase().shapes().stream())
        .toList();
  }
}
