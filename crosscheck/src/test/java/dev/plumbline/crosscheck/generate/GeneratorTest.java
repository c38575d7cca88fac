package dev.plumbline.crosscheck.generate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.generate.Limits.Rule;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import java.math.BigDecimal;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GeneratorTest {
  static final Limits CONTEST =
      range("1", "99999").with(Rule.INTEGER, Rule.NO_FLAT, Rule.NO_SHARED_SIDES);

  static Limits range(String low, String high) {
    return Limits.NONE.withRange(new BigDecimal(low), new BigDecimal(high));
  }

  @ParameterizedTest
  @EnumSource(Kind.class)
  void everyCaseIsLegalAndHasAValue(Kind kind) {
    List<Limits> all =
        List.of(
            Limits.NONE,
            CONTEST,
            Limits.NONE.with(Rule.INTEGER, Rule.NO_HOLES).withShapes(0, 3),
            range("0", "1").with(Rule.INTEGER),
            range("-2.5", "3.5").with(Rule.INTEGER, Rule.NO_SHARED_SIDES),
            range("0.001", "0.00123").with(Rule.NO_FLAT),
            range("-1e18", "1e18").with(Rule.INTEGER, Rule.NO_SHARED_SIDES),
            range("-1e40", "7e39"),
            range("1e25", "10000000000000000000000100"));
    long seed = 0;
    for (Limits some : all) {
      Limits limits = some.withKind(kind);
      for (Operation operation : List.of(Operation.UNION, Operation.IOU)) {
        Generator generator = new Generator(limits, operation);
        for (Family family : generator.families(List.of())) {
          for (int i = 0; i < Integer.getInteger("rounds", 2); i++) {
            Case made = generator.generate(family, seed++);
            assertThat(limits.violation(made)).as("%s %s %s", family, limits, made).isEmpty();
            assertThat(
                    operation == Operation.UNION
                        || made.shapes().stream().anyMatch(Limits::hasArea))
                .isTrue();
          }
        }
      }
    }
  }

  @Test
  void limitsThatCannotBeMetAreRefused() {
    assertRefused(range("0.2", "0.8").with(Rule.INTEGER), Operation.UNION, "no integer lies in");
    assertRefused(range("5", "5").with(Rule.NO_FLAT), Operation.UNION, "no room for a legal shape");
    assertRefused(range("5", "5"), Operation.DEPTH, "no room for a legal shape");
    assertRefused(Limits.NONE.withShapes(0, 0), Operation.IOU, "undefined for no shapes");
    assertRefused(Limits.NONE.withShapes(1, 2_000_000), Operation.UNION, "1000000 at most");
    assertRefused(
        range("0", "2").with(Rule.INTEGER, Rule.NO_FLAT, Rule.NO_SHARED_SIDES).withShapes(50, 60),
        Operation.UNION,
        "no room for 50 legal shapes");
  }

  private static void assertRefused(Limits limits, Operation operation, String words) {
    assertThatThrownBy(() -> new Generator(limits, operation).families(List.of()))
        .isInstanceOf(Refusal.class)
        .hasMessageContaining(words);
  }
}
