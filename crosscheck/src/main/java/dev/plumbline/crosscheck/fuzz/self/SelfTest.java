package dev.plumbline.crosscheck.fuzz.self;

import dev.plumbline.crosscheck.fuzz.OrderedRunner;
import dev.plumbline.crosscheck.fuzz.Plan;
import dev.plumbline.crosscheck.fuzz.Watcher;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.exact.Method;
import dev.plumbline.exact.internal.Tier;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.commons.rng.UniformRandomProvider;

/**
 * Tests the exact core on generated cases. Each case gets one comparison of methods and one law, so
 * that a million of them are affordable. A case depends only on the seed and its number.
 *
 * @param gauge what is tested
 * @param specimens where the cases come from
 * @param plan how many cases, and which
 */
public record SelfTest(Gauge gauge, Specimens specimens, Plan plan) {
  /** Up to this many vertices, clip meets both plain methods; beyond, either. */
  private static final int MOST_VERTICES_FOR_BOTH = 6;

  /** Beyond this many shapes it meets only the sweep, as stripes would take most of the run. */
  private static final int MOST_SHAPES_FOR_STRIPES = 12;

  /** One fault of the core would otherwise fill the disk. */
  private static final int MOST_KEPT_PER_CHECK = 3;

  private static final String CONVEX = "convex-region";
  private static final String LARGE = "large-cases";

  /**
   * How often one check was made.
   *
   * @param check an operation on which the methods were compared, or a law
   * @param cases how many cases it was made on
   * @param failures how many of those failed it
   */
  public record Row(String check, long cases, long failures) {}

  /**
   * A check that failed.
   *
   * @param check as in a {@link Row}
   * @param number the case's number, from 1
   * @param specimen the case
   * @param complaint one line on what was wrong
   */
  public record Fault(String check, long number, Specimens.Specimen specimen, String complaint) {}

  /**
   * What a run found.
   *
   * @param cases how many were run
   * @param failures how many failed a check
   * @param rows one for each check
   * @param tiers how many questions each tier of clip's predicates settled meanwhile, by name
   */
  public record Result(long cases, long failures, List<Row> rows, Map<String, Long> tiers) {}

  private record Checked(List<String> checks, List<Fault> faults) {}

  /** Runs the plan, and hands over the first faults of each check as they come. */
  public Result run(Watcher watcher, Consumer<Fault> faults) {
    Count count = new Count(this, watcher, faults);
    Map<String, Long> before = decisions();
    try (OrderedRunner conveyor = new OrderedRunner(plan, watcher::interrupts)) {
      conveyor.run(count);
    }
    Map<String, Long> tiers = decisions();
    before.forEach((tier, earlier) -> tiers.merge(tier, -earlier, Long::sum));
    return new Result(count.cases, count.failures, List.copyOf(count.rows.values()), tiers);
  }

  private static Map<String, Long> decisions() {
    Map<String, Long> counts = new LinkedHashMap<>();
    for (Tier tier : Tier.values()) {
      counts.put(tier.name().toLowerCase(Locale.ROOT).replace('_', '-'), tier.decisions());
    }
    return counts;
  }

  private Checked check(long number) {
    UniformRandomProvider random = plan.random(number);
    Specimens.Specimen specimen = specimens.draw(random);
    Case input = specimen.input();
    Operation operation = specimen.operation();
    Agreement agreement = new Agreement(gauge);

    Map<String, Supplier<Optional<String>>> checks = new LinkedHashMap<>();
    if (input.shapes().size() > MOST_SHAPES_FOR_STRIPES) {
      checks.put(LARGE, () -> agreement.amongMethods(input, operation, List.of(Method.SWEEP)));
    } else if (operation == Operation.INTERSECTION && specimen.convex() && random.nextBoolean()) {
      checks.put(CONVEX, () -> agreement.withConvexRegion(input));
    } else {
      List<Method> plain =
          input.points().size() <= MOST_VERTICES_FOR_BOTH
              ? List.of(Method.STRIPES, Method.SWEEP)
              : List.of(random.nextBoolean() ? Method.STRIPES : Method.SWEEP);
      checks.put(operation.toString(), () -> agreement.amongMethods(input, operation, plain));
    }
    List<Law> laws = Law.applyingTo(input);
    Law law = laws.get(random.nextInt(laws.size()));
    checks.put(law.toString(), () -> law.breach(gauge, input, operation, random));

    List<Fault> faults = new ArrayList<>();
    checks.forEach(
        (name, check) ->
            complaint(check)
                .ifPresent(text -> faults.add(new Fault(name, number, specimen, text))));
    return new Checked(List.copyOf(checks.keySet()), faults);
  }

  /** The case is legal and has a value, so an exception is a fault of the core too. */
  private static Optional<String> complaint(Supplier<Optional<String>> check) {
    try {
      return check.get();
    } catch (RuntimeException | StackOverflowError e) {
      return Optional.of("threw " + e);
    }
  }

  /** The state of one run, all of it on the calling thread. */
  private static final class Count implements OrderedRunner.Work<Checked> {
    private final SelfTest test;
    private final Watcher watcher;
    private final Consumer<Fault> faults;
    private final Map<String, Row> rows = new LinkedHashMap<>();
    private long cases;
    private long failures;

    Count(SelfTest test, Watcher watcher, Consumer<Fault> faults) {
      this.test = test;
      this.watcher = watcher;
      this.faults = faults;
      List<Object> checks = new ArrayList<>(List.of(Operation.values()));
      checks.addAll(List.of(CONVEX, LARGE));
      checks.addAll(List.of(Law.values()));
      checks.forEach(check -> add(check.toString(), 0, 0));
    }

    @Override
    public Supplier<Checked> job(long number) {
      return () -> test.check(number);
    }

    @Override
    public boolean take(Checked checked) {
      cases++;
      failures += checked.faults.isEmpty() ? 0 : 1;
      checked.checks.forEach(check -> add(check, 1, 0));
      for (Fault fault : checked.faults) {
        if (add(fault.check, 0, 1).failures <= MOST_KEPT_PER_CHECK) {
          faults.accept(fault);
        }
      }
      return failures < test.plan.failures();
    }

    private Row add(String check, long moreCases, long moreFailures) {
      Row old = rows.getOrDefault(check, new Row(check, 0, 0));
      Row row = new Row(check, old.cases + moreCases, old.failures + moreFailures);
      rows.put(check, row);
      return row;
    }

    @Override
    public void tick(double share) {
      watcher.progress(share, cases, failures);
    }
  }
}
