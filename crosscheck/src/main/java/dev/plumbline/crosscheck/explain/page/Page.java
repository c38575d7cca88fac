package dev.plumbline.crosscheck.explain.page;

import dev.plumbline.crosscheck.explain.Explanation;
import dev.plumbline.crosscheck.explain.VerdictMap;
import dev.plumbline.crosscheck.explain.ZoomTarget;
import dev.plumbline.crosscheck.explain.prose.DecisionText;
import dev.plumbline.crosscheck.explain.prose.ExplanationText;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.verdict.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** An explanation as one HTML page, which needs no network and runs no script. */
public final class Page {
  private Page() {}

  /** The page for the case that came from a file. It runs the solver, on so many threads. */
  public static String html(String file, Explanation explanation, int threads) {
    ExplanationText text = new ExplanationText(explanation);
    Markup body = new Markup().add(header(file, text)).open("div", "class", "grid");
    Optional<ZoomTarget> target = ZoomTarget.of(explanation);
    Picture picture = new Picture(explanation, target);
    Panel panel = picture.panel();
    body.open("section", "id", "picture").element("h2", panel.title());
    if (picture.hasStripes()) {
      body.empty("input", "type", "checkbox", "id", "stripes")
          .element("label", "Stripes and trapezoids", "for", "stripes");
    }
    body.add(panel.figure()).close();
    target.ifPresent(f -> section(body, "inset", Inset.of(explanation.figure(), f)));
    body.add(whatHappened(text));
    explanation
        .window()
        .ifPresent(w -> section(body, "eps", EpsChart.of(w, text.window().orElseThrow())));
    target
        .flatMap(f -> VerdictMap.of(explanation, f.vertex(), threads))
        .filter(map -> Set.copyOf(map.cells()).size() > 1)
        .ifPresent(map -> section(body, "map", MapChart.of(map)));
    if (!text.degeneracies().isEmpty()) {
      body.open("section", "id", "degeneracies", "class", "wide")
          .element("h2", "Degeneracies")
          .element("p", text.degeneracySummary().orElse(""))
          .add(table(text.degeneracies()))
          .close();
    }
    if (explanation.isDetailed()) {
      body.open("section", "id", "input", "class", "wide").element("h2", "The case");
      body.element("p", "Vertex 2a is the first of shape 2, 2b its second, and so on.")
          .element("pre", text.caseText())
          .close();
    }
    return document(file + ": " + explanation.diagnosis().cause(), body.close());
  }

  /** A whole page around some content. Its policy forbids all but its own styles. */
  static String document(String title, Markup content) {
    return "<!DOCTYPE html>\n"
        + new Markup()
            .open("html", "lang", "en")
            .open("head")
            .empty("meta", "charset", "utf-8")
            .empty("meta", "name", "viewport", "content", "width=device-width, initial-scale=1")
            .empty(
                "meta",
                "http-equiv",
                "Content-Security-Policy",
                "content",
                "default-src 'none'; style-src 'unsafe-inline'")
            .element("title", title)
            .style("drawing.css", "page.css")
            .close()
            .open("body")
            .open("main")
            .add(content)
            .close()
            .close()
            .close();
  }

  private static Markup header(String file, ExplanationText text) {
    Explanation explanation = text.explanation();
    Markup html = new Markup().open("header").element("h1", text.headline()).open("dl");
    Verdict verdict = explanation.comparison().verdict();
    fact(
        html,
        "cause",
        explanation.diagnosis().cause().toString(),
        verdict.isFailure() ? "tag failure" : "tag");
    fact(html, "verdict", verdict.toString(), "plain");
    fact(html, "operation", explanation.referee().operation().toString(), "plain");
    explanation.window().ifPresent(w -> fact(html, "eps", Numbers.shortest(w.own()), "plain"));
    fact(html, "file", file, "plain");
    html.close();
    text.notices().forEach(notice -> html.element("p", notice, "class", "notice"));
    return html.close();
  }

  /** The harmful decisions, and the steps from the exact value to the answer. */
  private static Markup whatHappened(ExplanationText text) {
    Markup html =
        new Markup()
            .open("section", "id", "account", "class", "wide")
            .element("h2", "What happened");
    for (DecisionText decision :
        text.decisions().stream().limit(ExplanationText.MOST_DECISIONS).toList()) {
      html.open("article").element("p", decision.text()).open("dl");
      fact(html, "test", decision.test(), "plain");
      fact(html, "computed", decision.computed(), "plain");
      fact(html, "exact", decision.exact(), "plain");
      fact(html, "eps", decision.eps(), "plain");
      fact(html, "cost", decision.cost(), "plain");
      html.close().close();
    }
    for (ExplanationText.Passage passage : text.places()) {
      if (passage.rows().isEmpty()) {
        html.element("p", passage.sentence());
      } else {
        html.open("article")
            .element("p", passage.sentence())
            .element("pre", passage.rows())
            .close();
      }
    }
    text.evidence().forEach(sentence -> html.element("p", sentence));
    List<List<String>> rows = new ArrayList<>(List.of(List.of("step", "value", "adds", "source")));
    rows.addAll(text.steps());
    return (rows.size() > 1 ? html.add(table(rows)) : html).close();
  }

  private static void fact(Markup html, String name, String value, String style) {
    html.open("div").element("dt", name).element("dd", value, "class", style).close();
  }

  private static void section(Markup html, String id, Panel panel) {
    html.open("section", "id", id).element("h2", panel.title()).add(panel.figure()).close();
  }

  /** A table whose first row is its heading. */
  private static Markup table(List<List<String>> rows) {
    Markup html = new Markup().open("div", "class", "scroll").open("table");
    for (int i = 0; i < rows.size(); i++) {
      html.open("tr");
      for (String cell : rows.get(i)) {
        html.element(i == 0 ? "th" : "td", cell);
      }
      html.close();
    }
    return html.close().close();
  }
}
