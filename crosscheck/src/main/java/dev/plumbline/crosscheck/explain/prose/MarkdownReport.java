package dev.plumbline.crosscheck.explain.prose;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.explain.Explanation;
import dev.plumbline.crosscheck.io.GeometryWriter;
import dev.plumbline.crosscheck.io.GeometryWriter.Axes;
import dev.plumbline.crosscheck.io.GeometryWriter.Notation;
import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Table;
import dev.plumbline.crosscheck.solver.Outcome;
import dev.plumbline.exact.Shape;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * A failure as a report for an issue tracker. Whatever a user or a solver wrote stands in a code
 * block, or is escaped.
 */
public final class MarkdownReport {
  private static final Pattern BACKTICKS = Pattern.compile("`+");
  private static final int LONGEST_SHAPE = 20_000;
  private static final int LONGEST_PROGRAM = 8_000;

  private MarkdownReport() {}

  /**
   * The report.
   *
   * @param explanation of this very input
   * @param version Plumbline's
   */
  public static String of(
      Explanation explanation, String file, String input, String command, String version) {
    ExplanationText text = new ExplanationText(explanation);
    Map<String, String> facts = explanation.comparison().facts();
    Operation operation = explanation.referee().operation();
    String noun = ExplanationText.noun(operation);
    List<String> blocks = new ArrayList<>();
    blocks.add(prose(text.headline()));
    blocks.addAll(
        List.of(
            "### Input",
            "The operation is the "
                + operation
                + " of these shapes. "
                + explanation
                    .figure()
                    .input()
                    .convention()
                    .map(
                        boxes ->
                            "Each is a rotated box, cx cy w h angle, as " + boxes + " means it.")
                    .orElse("Vertex 2a is the first of shape 2, 2b its second, and so on."),
            code(input)));
    blocks.addAll(
        List.of(
            "### Expected",
            "The " + noun + " is " + facts.get("exact") + ", by exact arithmetic."));
    if (explanation.comparison().mismatch().isPresent()) {
      expectedShape(explanation)
          .ifPresent(
              wkt ->
                  blocks.addAll(List.of("The exact result, rounded to doubles, is:", code(wkt))));
    }
    blocks.add("### Actual");
    if (explanation.comparison().isAnswered()) {
      blocks.add(prose("The " + noun + " is " + facts.get("answer") + "."));
    } else {
      blocks.add(code(facts.getOrDefault("stderr", explanation.comparison().outcome().text())));
    }

    if (explanation.comparison().outcome() instanceof Outcome.Geometry shape
        && shape.parts().isEmpty()) {
      blocks.add("The answer has no polygon in it.");
    } else {
      Optional.ofNullable(facts.get("answer_wkt")).ifPresent(wkt -> blocks.add(code(wkt)));
    }
    blocks.addAll(cause(explanation, text));
    blocks.add("### To reproduce");
    List<Path> sources =
        Code.of(explanation.referee().solver()).map(Code::sources).orElse(List.of());
    sources.forEach(source -> blocks.addAll(program(source, sources.size())));
    blocks.add(
        "Save the input as `"
            + file
            + "`. This command of Plumbline "
            + version
            + ", which checks an answer against exact arithmetic, repeats the failure:");
    blocks.add(code(command));
    return String.join("\n\n", blocks) + "\n";
  }

  private static List<String> cause(Explanation explanation, ExplanationText text) {
    List<String> blocks = new ArrayList<>();
    blocks.add("### Cause");
    String cause = explanation.diagnosis().cause().toString();
    String reason = explanation.diagnosis().reason();
    blocks.add(
        prose(
            reason.contains("the cause is " + cause)
                ? Character.toUpperCase(reason.charAt(0)) + reason.substring(1) + "."
                : cause + ": " + reason + "."));
    text.decisions().stream()
        .limit(ExplanationText.MOST_DECISIONS)
        .forEach(decision -> blocks.add(prose(decision.text())));
    for (ExplanationText.Passage passage : text.places()) {
      blocks.add(prose(passage.sentence()));
      if (!passage.rows().isEmpty()) {
        blocks.add(code(passage.rows()));
      }
    }
    text.evidence().forEach(sentence -> blocks.add(prose(sentence)));
    text.window().ifPresent(sentence -> blocks.add(prose(sentence)));
    text.degeneracies().stream()
        .skip(1)
        .findFirst()
        .map(
            row ->
                "The likeliest degeneracy in the input is %s, with a margin of %s."
                    .formatted(row.get(0), row.get(1)))
        .ifPresent(sentence -> blocks.add(prose(sentence)));
    return blocks;
  }

  /** One of the user's files, unless it is too long for a report. */
  private static List<String> program(Path source, int files) {
    try {
      return Files.size(source) * files > LONGEST_PROGRAM
          ? List.of()
          : List.of(
              prose(
                  (files == 1 ? "The program is " : "One of the files that were compiled is ")
                      + source
                      + ":"),
              code(new String(Files.readAllBytes(source), UTF_8).replace("\r\n", "\n")));
    } catch (IOException e) {
      throw new Refusal("cannot read " + source, e);
    }
  }

  private static Optional<String> expectedShape(Explanation explanation) {
    Shape exact = explanation.referee().operation().shape(explanation.figure().input().overlay());
    return Optional.of(
            GeometryWriter.write(exact.roundToDoubles().shape(), Notation.WKT, Axes.DOUBLES))
        .filter(wkt -> wkt.length() <= LONGEST_SHAPE);
  }

  /**
   * A tracker would also take # and @ for links to an issue and a person, and a file name such as
   * "1. a.cpp" for the start of a list.
   */
  private static String prose(String sentence) {
    return Table.printable(sentence)
        .strip()
        .replaceAll("[\\\\`*_\\[\\]<>|~&$!]", "\\\\$0")
        .replaceFirst("^(\\d*)([-+=.)])", "$1\\\\$2")
        .replaceAll("[#@]", "$0&#8203;");
  }

  /** The fence is longer than any run of backticks inside it. */
  private static String code(String text) {
    int longest =
        BACKTICKS.matcher(text).results().mapToInt(run -> run.group().length()).max().orElse(0);
    String fence = "`".repeat(Math.max(3, longest + 1));
    return fence
        + "text\n"
        + text.stripTrailing().replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?")
        + "\n"
        + fence;
  }
}
