package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.solver.AnswerField;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.crosscheck.solver.Solver;
import dev.plumbline.crosscheck.solver.SolverRun;
import dev.plumbline.crosscheck.solver.command.CommandSolver;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.time.Duration;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;

/** The user's own program, built from its sources. */
public final class SourceSolver implements SolverWithCode {
  private final CommandSolver plain;
  private final Build build;
  private final BuildServers servers;
  private final Use use;

  private enum Use {
    PLAIN,
    QUICK,
    COUNTED
  }

  /** The plain solver runs the build's command. What slows a search goes to {@code warnings}. */
  public SourceSolver(CommandSolver plain, Build build, Consumer<String> warnings) {
    this(plain, build, new BuildServers(build, plain.timeout(), warnings), Use.PLAIN);
  }

  private SourceSolver(CommandSolver plain, Build build, BuildServers servers, Use use) {
    this.plain = plain;
    this.build = build;
    this.servers = servers;
    this.use = use;
  }

  private SourceSolver with(CommandSolver other, Use otherUse) {
    return other.equals(plain) && otherUse == use
        ? this
        : new SourceSolver(other, build, servers, otherUse);
  }

  @Override
  public Build code() {
    return build;
  }

  @Override
  public Contract contract() {
    return plain.contract();
  }

  @Override
  public Outcome solve(Case input, Operation operation) {
    return run(input, operation, outcome -> false).outcome();
  }

  @Override
  public SolverRun run(Case input, Operation operation, Predicate<Outcome> fails) {
    Supplier<Outcome> itself = () -> plain.run(input, operation, fails).outcome();
    // A program that stays running needs no quicker start.
    SolverRun run =
        use == Use.PLAIN || plain.stream().isPresent()
            ? new SolverRun(itself.get())
            : servers.answer(plain.text(input), operation, plain::ifWanted, fails, itself);
    return use != Use.COUNTED
            || run.coverage().size() > 0
            || run.outcome() instanceof Outcome.Timeout
        ? run
        : new SolverRun(run.outcome(), servers.count(plain.text(input), operation));
  }

  @Override
  public SolverWithCode within(Duration patience) {
    return new SourceSolver(plain.within(patience), build, warning -> {});
  }

  @Override
  public Optional<Outcome> reversing(int first, int outcomes, Case input, Operation operation) {
    return servers
        .counted(plain.text(input), first + " " + outcomes, operation)
        .map(run -> plain.ifWanted(run.result().outcome()));
  }

  @Override
  public Solver quick() {
    return with(plain, Use.QUICK);
  }

  @Override
  public Solver forSearch() {
    return with(plain, servers.codeMap().isPresent() ? Use.COUNTED : Use.QUICK);
  }

  @Override
  public Optional<CodeMap> codeMap() {
    return use == Use.COUNTED ? servers.codeMap() : Optional.empty();
  }

  @Override
  public Solver afresh() {
    return with(plain.afresh(), Use.PLAIN);
  }

  @Override
  public Solver chooseFor(Case input, Operation operation) {
    return with(plain.chooseFor(input, operation), use);
  }

  @Override
  public Solver withFormat(InputLayout layout, AnswerField field) {
    return with(plain.withFormat(layout, field), use);
  }

  @Override
  public void close() {
    servers.close();
    plain.close();
  }
}
