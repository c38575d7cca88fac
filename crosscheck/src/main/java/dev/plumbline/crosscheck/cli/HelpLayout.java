package dev.plumbline.crosscheck.cli;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.UsageMessageSpec;

/**
 * Lists a verb's options under headings, and ends its help with examples. Verbs share their options
 * in groups, so a verb may take one that means nothing to it. That is still parsed, but not shown.
 */
final class HelpLayout {
  private static final List<Map.Entry<String, String>> HEADINGS =
      List.of(
          Map.entry("Question", "--preset --op --pairs --method --verify"),
          Map.entry(
              "Solver",
              "--source --build-flags --class-path --command --stream --command-input --answer-field --timeout --baseline --solver --eps --compare --answer --search --self"),
          Map.entry(
              "Cases",
              "--kind --shapes --vertices --range --min-size --integer --step --winding --no-flat --no-flat-corners --no-shared-sides --accept --family --skip-family --from --seed --cases --time --max-failures --shard"),
          Map.entry(
              "Tolerance", "--tolerance --rel-tol --abs-tol --snap --require-valid --answer-fill"),
          Map.entry(
              "Input",
              "--format --template --layers --as-double --as-float --rbox --fill --multi --count --corners --column --list --decimal-mark --project"),
          Map.entry(
              "Output",
              "--out --layout --validator --digits --decimals --fraction --wkt --geojson --round-to --html --svg --markdown --junit --json --list-families --list-findings --kattis -appes"),
          Map.entry("General", "--threads --help --version"));

  private static final Map<String, List<String>> HIDDEN =
      Map.of(
          "shrink",
          List.of("--family", "--skip-family", "--multi"),
          "explain",
          List.of("--multi"),
          "judge",
          List.of("--layers", "--multi"));

  private static final Map<String, List<String>> EXAMPLES =
      Map.of(
          "solve",
              List.of(
                  "--op iou --digits 30 shapes.wkt",
                  "--op difference --layers --geojson a.shp b.shp"),
          "check", List.of("--source solution.cpp case.txt", "--source solution.cpp findings"),
          "fuzz",
              List.of(
                  "--source solution.cpp --integer --range -1000..1000 --tolerance 1e-6",
                  "--solver jts --compare shape --op intersection --kind polygon"),
          "shrink", List.of("--command ./solution large-case.txt"),
          "explain",
              List.of(
                  "--source solution.cpp findings/wrong-1c74b1c935.txt",
                  "--solver jts --compare shape --markdown report.md case.wkt"),
          "pack", List.of("--preset cf-62c --out tests", "--verify tests"),
          "judge", List.of("--preset cf-62c tests/01.in output.txt tests/01.ans"));

  private HelpLayout() {}

  static void register(CommandLine verb) {
    verb.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, HelpLayout::options);
  }

  private static String options(Help help) {
    CommandSpec verb = help.commandSpec();
    List<String> hidden = HIDDEN.getOrDefault(verb.name(), List.of());
    StringBuilder text = new StringBuilder();
    for (Map.Entry<String, String> heading : HEADINGS) {
      List<OptionSpec> options =
          Stream.of(heading.getValue().split(" "))
              .filter(flag -> !hidden.contains(flag))
              .flatMap(flag -> Stream.ofNullable(verb.optionsMap().get(flag)))
              .toList();
      Help.Layout layout = help.createDefaultLayout();
      layout.addOptions(options, help.parameterLabelRenderer());
      text.append(options.isEmpty() ? "" : "\n" + heading.getKey() + ":\n" + layout);
    }
    text.append("\nExamples:\n");
    EXAMPLES
        .getOrDefault(verb.name(), List.of())
        .forEach(words -> text.append("  plumbline " + verb.name() + " " + words + "\n"));
    return text.toString();
  }
}
