package dev.plumbline.crosscheck.cli.fuzz;

import dev.plumbline.crosscheck.fuzz.Summary;
import dev.plumbline.crosscheck.fuzz.search.CodeReach;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.report.JsonLine;
import dev.plumbline.crosscheck.report.Table;
import java.util.List;
import java.util.Map;

/**
 * How far a search got.
 *
 * @param clean whether nothing failed, so that what was not tested is the news
 */
record SearchReport(Summary.Search search, boolean clean) {
  void addTo(JsonLine line) {
    line.put("corpus", search.corpus().size());
    search.reach().ifPresent(reach -> line.putObject("coverage", json(reach)));
  }

  private static JsonLine json(CodeReach reach) {
    List<JsonLine> missed =
        reach.missed().entrySet().stream()
            .map(
                file ->
                    new JsonLine().put("file", file.getKey()).putArray("lines", file.getValue()))
            .toList();
    return new JsonLine()
        .put("lines", reach.lines())
        .put("reached", reach.reached())
        .put("percent", reach.percent())
        .putArray("unreached", missed);
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("The corpus has ");
    text.append(Numbers.plural(search.corpus().size(), "case")).append('.');
    if (search.reach().isEmpty()) {
      return text + "\n";
    }
    CodeReach reach = search.reach().get();
    text.append(" The run reached ").append(reach.percent()).append("% of the code.\n");
    if (clean) {
      for (Map.Entry<String, List<String>> file : reach.missed().entrySet()) {
        text.append("No case reached these lines of ").append(Table.printable(file.getKey()));
        text.append(": ").append(String.join(", ", file.getValue())).append('\n');
      }
    }
    return text.toString();
  }
}
