package dev.plumbline.crosscheck.shadow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.plumbline.crosscheck.shadow.wire.Step;
import dev.plumbline.crosscheck.shadow.wire.Wire;
import dev.plumbline.crosscheck.solver.command.CommandResult;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The engine alone, told of a run step by step. */
class ShadowEngineTest {
  private static final String INPUT = "1e16 3 0.1";

  /** Plays a program, each of whose steps is at the line that was last named. */
  private static final class Player {
    final ShadowEngine engine;
    final List<Double> machine = new ArrayList<>(List.of(0.0));
    int line = 1;

    Player(Experiment experiment) {
      engine = new ShadowEngine(experiment, INPUT);
      IntStream.rangeClosed(1, 9).forEach(at -> engine.define(at, 0, new Site.Frame("a", at)));
    }

    ShadowEngine.Reply send(Step step, int detail, int a, int b, double high, double low) {
      return engine.take(new ShadowEngine.Message(step, detail, line, a, b, high, low));
    }

    int leaf(Step step, double value) {
      machine.add(send(step, 0, 0, 0, value, 0).high());
      return machine.size() - 1;
    }

    int step(Step step, int a, int b) {
      machine.add(step.apply(machine.get(a), machine.get(b)));
      send(step, 0, a, b, machine.get(machine.size() - 1), 0);
      return machine.size() - 1;
    }

    boolean isLess(int a, int b) {
      double x = machine.get(a);
      double y = machine.get(b);
      int order = x < y ? Wire.LESS : x > y ? Wire.GREATER : Wire.EQUAL;
      return send(Step.COMPARE, Wire.LESS, a, b, order, 0).high() == Wire.LESS;
    }

    ShadowRun print(int value) {
      send(Step.PRINT, 0, value, 0, 0, 0);
      return engine.finish(CommandResult.ofExit(0, machine.get(value) + "\n", ""));
    }
  }

  private static Player exact() {
    return new Player(Experiment.overruling(site -> true));
  }

  private static List<Doubt.Kind> kinds(List<Doubt> doubts) {
    return doubts.stream().map(Doubt::kind).toList();
  }

  @Test
  void onlyTheChosenSiteIsOverruled() {
    Player run = new Player(Experiment.overruling(site -> site.frames().get(0).line() == 2));
    int large = run.leaf(Step.PLAIN, 1e16);
    int sum = run.step(Step.ADD, large, run.leaf(Step.PLAIN, 0.1));
    assertThat(run.isLess(large, sum)).isFalse();
    run.line = 2;
    assertThat(run.isLess(large, sum)).isTrue();
    ShadowRun end = run.print(sum);
    assertThat(end.divergences()).hasSize(2);
    assertThat(end.overruled())
        .extracting(each -> each.site().frames().get(0).line())
        .containsExactly(2);
  }

  @Test
  void anAnswerIsJudgedOnItsShadowAndItsErrorHasALine() {
    Player run = exact();
    int large = run.leaf(Step.PLAIN, 1e16);
    run.line = 4;
    int sum = run.step(Step.ADD, large, run.leaf(Step.PLAIN, 3));
    run.line = 5;
    ShadowRun end = run.print(run.step(Step.SUB, sum, large));
    assertThat(List.of(end.printed().text(), end.onShadows().text())).containsExactly("4.0", "3");
    assertThat(end.errorSources().named())
        .extracting(each -> each.site().frames().get(0).line())
        .containsExactly(4);
    assertThat(end.doubts()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"1e-9, 1e-9, false", "1e-9, 1e-6, true", "0.05, 0.05, false"})
  void onlyTheChosenToleranceVanishes(double eps, double vanishing, boolean staysBelow) {
    Player run = new Player(Experiment.vanishing(size -> size == vanishing, site -> true));
    int small = run.step(Step.DIV, run.leaf(Step.PLAIN, 3), run.leaf(Step.PLAIN, 1e16));
    assertThat(run.isLess(small, run.leaf(Step.CONSTANT, eps))).isEqualTo(staysBelow);
  }

  @Test
  void aHypotenuseIsExactWhereItCanBe() {
    Player run = exact();
    int three = run.leaf(Step.PLAIN, 3);
    int side = run.step(Step.HYPOT, three, run.leaf(Step.PLAIN, 4));
    assertThat(run.isLess(side, run.leaf(Step.PLAIN, 5))).isFalse();
    assertThat(run.print(side).doubts()).isEmpty();
    Player other = exact();
    int one = other.leaf(Step.PLAIN, 1);
    int root = other.step(Step.HYPOT, one, one);
    other.isLess(other.step(Step.MUL, root, root), other.leaf(Step.PLAIN, 2));
    assertThat(kinds(other.print(root).doubts())).containsExactly(Doubt.Kind.CLOSE);
  }

  @ParameterizedTest
  @CsvSource({
    "PLAIN, 0.1, true",
    "PLAIN, 2.5, true",
    "WHOLE, 77, true",
    "PLAIN, 77, false",
    "PLAIN, 0.3, false"
  })
  void aNumberIsExactOnlyIfItsOriginIsKnown(Step step, double value, boolean known) {
    Player run = exact();
    assertThat(kinds(run.print(run.leaf(step, value)).doubts()))
        .isEqualTo(known ? List.of() : List.of(Doubt.Kind.UNKNOWN_NUMBER));
  }

  @Test
  void aDivisionOfIntegersIsHarmlessOnlyIfTheScaleDoesNotChangeIt() {
    Function<Integer, ShadowRun> dividing =
        dividend -> {
          Player run = exact();
          run.send(Step.QUOTIENT, 0, 0, 0, dividend, 3);
          return run.print(0);
        };
    assertThat(dividing.apply(7).doubtsBeside(Optional.of(dividing.apply(7)))).isEmpty();
    for (Optional<ShadowRun> scaled :
        List.of(Optional.of(dividing.apply(14)), Optional.<ShadowRun>empty())) {
      assertThat(kinds(dividing.apply(7).doubtsBeside(scaled)))
          .containsExactly(Doubt.Kind.DIVISION);
    }
  }

  @Test
  void whatCannotBeFollowedEndsTheRun() {
    assertThatThrownBy(() -> exact().send(Step.UNFOLLOWED, 0, 0, 0, 0, 0))
        .isInstanceOf(ShadowLimit.class)
        .hasMessageContaining("vectors");
  }
}
