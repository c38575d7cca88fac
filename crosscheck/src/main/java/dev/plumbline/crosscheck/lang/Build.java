package dev.plumbline.crosscheck.lang;

import dev.plumbline.crosscheck.shadow.ShadowLimit;
import dev.plumbline.crosscheck.solver.CodeMap;
import dev.plumbline.crosscheck.solver.command.ProgramServer;
import java.util.Optional;

/** A whole program that has been built. */
public interface Build extends Code {
  /**
   * A command that runs the program again and again, as a {@link ProgramServer} asks.
   *
   * @param map the edges that it counts, if any
   */
  record Server(String command, CodeMap map) {}

  /** The line for the shell that runs it once. */
  String command();

  /** One that answers as that command does, but starts each run at less cost. */
  Optional<Server> quick();

  /**
   * One that counts edges. Unless it is also the quick one, another compiler may have built it, and
   * so its answers count for nothing. A request may have the two numbers of {@link
   * SolverWithCode#reversing}.
   *
   * @throws ShadowLimit if there can be none
   */
  Server counting();
}
