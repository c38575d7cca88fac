package dev.plumbline.crosscheck.fuzz.self;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.crosscheck.fuzz.CampaignListener;
import dev.plumbline.crosscheck.fuzz.Plan;
import dev.plumbline.crosscheck.fuzz.Shard;
import dev.plumbline.crosscheck.fuzz.self.SelfTest.Fault;
import dev.plumbline.crosscheck.generate.Family;
import dev.plumbline.crosscheck.generate.FamilyChoice;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.ExactValue;
import dev.plumbline.exact.Method;
import dev.plumbline.exact.Region;
import dev.plumbline.exact.Shape;
import dev.plumbline.exact.internal.Shortcut;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SelfTestTest {
  private static final Limits PAIRS = Limits.NONE.withKind(Kind.TRIANGLE).withShapes(2, 2);

  private static List<Fault> faults(CoreUnderTest core, Operation operation, Plan plan) {
    List<Fault> faults = new ArrayList<>();
    SelfTestCases source =
        new SelfTestCases(PAIRS, List.of(operation), FamilyChoice.ANY, List.of());
    new SelfTest(core, source, plan).run(CampaignListener.NONE, faults::add);
    return faults;
  }

  /** A core in which some methods measure another case than they were given. */
  private static CoreUnderTest faulty(Set<Method> methods, UnaryOperator<Case> misreading) {
    return new CoreUnderTest() {
      @Override
      public ExactValue measure(Case input, Operation operation, Method method) {
        Case read = methods.contains(method) ? misreading.apply(input) : input;
        return CoreUnderTest.EXACT.measure(read, operation, method);
      }
    };
  }

  @Test
  void theExactCorePassesEveryCheck() {
    SelfTestCases all =
        new SelfTestCases(Limits.NONE, List.of(Operation.values()), FamilyChoice.ANY, List.of());
    List<Fault> faults = new ArrayList<>();
    SelfTest.Result result =
        new SelfTest(
                CoreUnderTest.EXACT,
                all,
                new Plan(1, 200, Optional.empty(), Plan.UNLIMITED, Shard.WHOLE, 2))
            .run(CampaignListener.NONE, faults::add);
    assertThat(faults).isEmpty();
    assertThat(result.cases()).isEqualTo(200);
    assertThat(result.rows()).allMatch(row -> row.cases() > 0 || row.check().equals("large-cases"));
    assertThat(result.tiers().get("side-filter")).isPositive();
  }

  @Test
  void smallCasesTakeEveryShortCut() {
    Limits triples = Limits.NONE.withKind(Kind.TRIANGLE).withShapes(3, 3);
    List<Operation> operations = List.of(Operation.UNION, Operation.INTERSECTION, Operation.XOR);
    Map<String, Long> taken = new TreeMap<>();
    // Only on a small grid do three lines often pass through one point.
    for (List<Family> families : List.of(List.<Family>of(), List.of(Family.SMALL_GRID))) {
      SelfTestCases source =
          new SelfTestCases(triples, operations, new FamilyChoice(families, List.of()), List.of());
      SelfTest.Result result =
          new SelfTest(
                  CoreUnderTest.EXACT,
                  source,
                  new Plan(1, 1200, Optional.empty(), Plan.UNLIMITED, Shard.WHOLE, 2))
              .run(CampaignListener.NONE, f -> {});
      assertThat(result.failures()).isZero();
      result.shortcuts().forEach((name, cases) -> taken.merge(name, cases, Long::sum));
    }
    assertThat(taken)
        .hasSize(Shortcut.values().length)
        .allSatisfy((name, cases) -> assertThat(cases).as(name).isPositive());
  }

  @ParameterizedTest
  @EnumSource
  void aMethodThatRoundsItsInputIsCaught(Method method) {
    CoreUnderTest core = faulty(Set.of(method), Case::asDoubles);
    assertThat(
            faults(
                core,
                Operation.UNION,
                new Plan(1, 20, Optional.empty(), Plan.UNLIMITED, Shard.WHOLE, 1)))
        .extracting(Fault::check)
        .contains("union");
  }

  @Test
  void aMistakeThatAllMethodsShareBreaksEveryLaw() {
    CoreUnderTest core =
        faulty(
            Set.of(Method.values()),
            input -> Case.of(List.of(input.shapes().get(0), Shape.triangle(0, 0, 9, 0, 0, 9))));
    assertThat(
            faults(
                core,
                Operation.UNION,
                new Plan(1, 80, Optional.empty(), Plan.UNLIMITED, Shard.WHOLE, 1)))
        .extracting(Fault::check)
        .containsOnly("order-and-winding", "affine-map", "inclusion-exclusion", "cut-triangle");
  }

  @Test
  void aWrongConvexRegionIsCaughtAndItsCaseCanBeRunAlone() {
    CoreUnderTest core =
        new CoreUnderTest() {
          @Override
          public Region convexIntersection(Case input) {
            return new Region.Empty();
          }
        };
    Fault first =
        faults(
                core,
                Operation.INTERSECTION,
                new Plan(1, 20, Optional.empty(), Plan.UNLIMITED, Shard.WHOLE, 1))
            .get(0);
    assertThat(first.check()).isEqualTo("convex-region");
    long n = first.number();
    Plan alone = new Plan(1, n, Optional.empty(), Plan.UNLIMITED, new Shard(n, n), 1);
    assertThat(faults(core, Operation.INTERSECTION, alone)).containsExactly(first);
  }
}
