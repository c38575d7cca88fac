package dev.plumbline.crosscheck.cli.pack;

import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.cli.option.ProblemOptions;
import dev.plumbline.crosscheck.cli.option.ToleranceOptions;
import dev.plumbline.crosscheck.cli.run.Verb;
import dev.plumbline.crosscheck.fuzz.store.WholeFile;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.pack.judge.CheckerVerdict;
import dev.plumbline.crosscheck.pack.judge.CheckerVerdict.Grade;
import dev.plumbline.crosscheck.pack.judge.Judge;
import dev.plumbline.crosscheck.pack.judge.ProgramOutput;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.Table;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.fraction.BigFraction;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.TypeConversionException;

/** The verb {@code judge}. */
@Command(
    name = "judge",
    customSynopsis = {
      "plumbline judge [OPTIONS] INPUT OUTPUT [ANSWER [REPORT [-appes]]]",
      "       plumbline judge [OPTIONS] --kattis INPUT ANSWER FEEDBACK_DIR [FLAG...] < OUTPUT"
    },
    description = {
      "Checks a contestant's output against the exact value.",
      "It exits as a testlib checker does: with 0 if the output is accepted, 1 if it is wrong, and 2 if it is not one number. It exits with 3 if the judge itself fails, or if ANSWER is wrong."
    })
public final class JudgeCommand implements Verb {
  private static final String SPACE_FLAG = "space_change_sensitive";

  @Parameters(hidden = true)
  private List<String> arguments = new ArrayList<>();

  @Option(
      names = "--kattis",
      description =
          "Act as a Kattis output validator, which exits with 42 or 43 and writes FEEDBACK_DIR/judgemessage.txt.")
  private boolean kattis;

  @Option(
      names = {"-appes", "-APPES"},
      description = "Write REPORT as XML, as testlib does.")
  private boolean appes;

  /** A testlib checker may be told which tests it is on. That changes nothing here. */
  @Option(
      names = {"--testset", "--group"},
      hidden = true)
  private List<String> unusedLabels = new ArrayList<>();

  @Mixin private ProblemOptions problemOptions;
  @Mixin private InputOptions inputOptions;

  @Override
  public int refusalCode() {
    return Grade.FAILURE.exitCode(kattis);
  }

  @Override
  public int run(Console console) {
    Optional<Path> report = kattis ? Optional.of(kattisReport()) : testlibReport();
    CheckerVerdict verdict;
    try {
      verdict = check(console);
    } catch (Refusal | ArithmeticException | IOException e) {
      verdict = new CheckerVerdict(Grade.FAILURE, String.valueOf(e.getMessage()));
    }
    String line = Table.printable(verdict.line()) + "\n";
    console.err().print(line);
    console.err().flush();
    if (report.isPresent()) {
      WholeFile.write(report.get(), appes ? verdict.xml() + "\n" : line);
    }
    return verdict.grade().exitCode(kattis);
  }

  private Optional<Path> testlibReport() {
    if (arguments.size() < (appes ? 4 : 2) || arguments.size() > 4) {
      throw new Refusal("judge takes INPUT OUTPUT [ANSWER [REPORT [-appes]]]");
    }
    return arguments.stream().skip(3).findFirst().map(Path::of);
  }

  private Path kattisReport() {
    if (arguments.size() < 3 || appes) {
      throw new Refusal("judge --kattis takes INPUT ANSWER FEEDBACK_DIR [FLAG...]");
    }
    Path folder = Path.of(arguments.get(2));
    if (!Files.isDirectory(folder)) {
      throw new Refusal(folder + ": no such feedback folder");
    }
    return folder.resolve("judgemessage.txt");
  }

  private CheckerVerdict check(Console console) throws IOException {
    String input = arguments.get(0);
    String output = kattis ? "-" : arguments.get(1);
    if (input.equals("-") && output.equals("-")) {
      throw new Refusal("INPUT and OUTPUT cannot both be standard input");
    }
    if (inputOptions.layers()) {
      throw new Refusal(
          "judge reads one INPUT, so it has no layers; pack --layers makes one of them");
    }
    Problem problem = problemOptions.problem(inputOptions);
    Judge judge =
        Judge.of(
            kattis ? withFlags(problem) : problem,
            inputOptions.readExactly(input, problem.operation(), console));
    String spaces = kattis ? ProgramOutput.KATTIS_SPACES : ProgramOutput.TESTLIB_SPACES;
    ProgramOutput answer = new ProgramOutput.Blank();
    if (arguments.size() > 2) {
      Path file = Path.of(arguments.get(kattis ? 1 : 2));
      answer = ProgramOutput.read(file, spaces);
      judge.requireRight(file, answer);
    }
    ProgramOutput printed =
        output.equals("-")
            ? ProgramOutput.read(console.in(), spaces)
            : ProgramOutput.read(Path.of(output), spaces);
    return kattis && arguments.subList(3, arguments.size()).contains(SPACE_FLAG)
        ? judge.checkSpacedLike(answer, printed)
        : judge.check(printed);
  }

  /** A package passes its flags after the folder, and they have the last word. */
  private Problem withFlags(Problem problem) {
    BigFraction relative = null;
    BigFraction absolute = null;
    for (int i = 3; i < arguments.size(); i++) {
      switch (arguments.get(i)) {
        case "float_tolerance" -> {
          relative = bound(++i);
          absolute = relative;
        }
        case "float_relative_tolerance" -> relative = bound(++i);
        case "float_absolute_tolerance" -> absolute = bound(++i);
        case "case_sensitive", SPACE_FLAG -> {} // No tolerance. The first leaves numbers alone.
        default ->
            throw new Refusal(
                "'" + arguments.get(i) + "' is no flag of Kattis's default validator");
      }
    }
    if (relative == null && absolute == null) {
      return problem;
    }
    // As in the default validator, a bound that is not named allows nothing.
    Tolerance tolerance =
        new Tolerance(
            relative != null ? relative : BigFraction.ZERO,
            Optional.of(absolute != null ? absolute : BigFraction.ZERO));
    return problem.with(tolerance);
  }

  private BigFraction bound(int index) {
    try {
      return new ToleranceOptions.Bound()
          .convert(index < arguments.size() ? arguments.get(index) : "");
    } catch (TypeConversionException e) {
      throw new Refusal(arguments.get(index - 1) + ": " + e.getMessage(), e);
    }
  }
}
