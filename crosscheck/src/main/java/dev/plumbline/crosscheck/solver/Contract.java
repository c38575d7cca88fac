package dev.plumbline.crosscheck.solver;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * What a solver takes, and what it answers.
 *
 * @param name the one that reports show
 * @param launch how it is run, and so what a run costs
 * @param layout the only form in which it takes a case; empty if it takes any shapes
 * @param form the only form of answer that it gives, or may give
 * @param field where the answer stands in its output
 * @param arguments the options that choose this very solver, defaults left out
 */
public record Contract(
    String name,
    Launch launch,
    Optional<InputLayout> layout,
    Optional<AnswerForm> form,
    AnswerField field,
    List<String> arguments) {
  public static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

  /** How a solver is run, the cheapest first. */
  public enum Launch {
    /** Not at all: it is one answer to one case, and allows no experiment. */
    GIVEN,
    /** It is the double core, which takes microseconds. */
    CORE,
    /** It is other code in this process. */
    LIBRARY,
    /** Its program stays running, and takes a case a line. */
    STREAM,
    /** Its program starts for each case. */
    PROCESS
  }

  /** For a solver that gives nothing but its answer. */
  public Contract(
      String name,
      Launch launch,
      Optional<InputLayout> layout,
      Optional<AnswerForm> form,
      List<String> arguments) {
    this(name, launch, layout, form, AnswerField.WHOLE, arguments);
  }

  public boolean isGiven() {
    return launch == Launch.GIVEN;
  }

  /** Whether a run costs milliseconds, however small the case. */
  public boolean isSlow() {
    return launch == Launch.PROCESS;
  }

  /** Whether the case can be put to it at all. */
  public boolean accepts(Case input) {
    return layout.map(only -> only.holds(input)).orElse(true);
  }

  public boolean takesHoles() {
    return layout.map(InputLayout::holdsAnyShape).orElse(true);
  }

  /** What it reads for a case, if it reads text. */
  public Optional<String> text(Case input) {
    return layout.map(only -> only.forProgram(input, launch == Launch.STREAM));
  }

  /** The layout for a file of this case: the solver's own, if that reads back as the case. */
  public InputLayout fileLayout(Case input) {
    return layout.orElse(InputLayout.CONTEST).orWkt(input);
  }
}
