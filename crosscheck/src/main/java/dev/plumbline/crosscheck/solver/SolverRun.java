package dev.plumbline.crosscheck.solver;

/** What one run came back with, and which of the program's code it took. */
public record SolverRun(Outcome outcome, Coverage coverage) {
  /** One that was not watched. */
  public SolverRun(Outcome outcome) {
    this(outcome, Coverage.NONE);
  }
}
