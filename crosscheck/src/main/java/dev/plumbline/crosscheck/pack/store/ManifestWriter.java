package dev.plumbline.crosscheck.pack.store;

import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.pack.store.Manifest.Entry;
import dev.plumbline.crosscheck.pack.store.Manifest.Stored;
import dev.plumbline.crosscheck.report.JsonLine;
import java.util.List;
import java.util.stream.Collectors;

/** Writes a manifest as JSON with a case on each line, so that two packs compare line by line. */
public final class ManifestWriter {
  private ManifestWriter() {}

  public static String text(Manifest manifest) {
    String head =
        new JsonLine()
            .put("format", Manifest.FORMAT)
            .put("version", Manifest.VERSION)
            .put("plumbline", manifest.release())
            .toString();
    return head.substring(0, head.length() - 1)
        + ",\n\"options\":"
        + options(manifest)
        + ",\n\"cases\":"
        + lines(manifest.cases().stream().map(ManifestWriter::entry).toList())
        + ",\n\"files\":"
        + lines(manifest.others().stream().map(ManifestWriter::stored).toList())
        + "}\n";
  }

  private static String lines(List<JsonLine> objects) {
    return objects.stream().map(line -> "\n" + line).collect(Collectors.joining(",", "[", "]"));
  }

  private static JsonLine options(Manifest manifest) {
    Problem problem = manifest.problem();
    Limits limits = problem.limits();
    JsonLine options = new JsonLine().put("op", problem.operation());
    options.put("rel-tol", Numbers.exact(problem.tolerance().relative()));
    problem.tolerance().absolute().ifPresent(bound -> options.put("abs-tol", Numbers.exact(bound)));
    limits.kind().ifPresent(kind -> options.put("kind", kind));
    limits.shapes().ifPresent(shapes -> options.put("shapes", shapes));
    limits.vertices().ifPresent(vertices -> options.put("vertices", vertices));
    limits.step().ifPresent(step -> options.put("step", Numbers.text(step)));
    limits.winding().ifPresent(way -> options.put("winding", way));
    limits.range().ifPresent(range -> options.put("range", range));
    limits.minSize().ifPresent(least -> options.put("min-size", Numbers.exact(least)));
    options.putFlag("integer", limits.has(Rule.INTEGER));
    options.putFlag("no-flat", limits.has(Rule.NO_FLAT));
    options.putFlag("no-shared-sides", limits.has(Rule.NO_SHARED_SIDES));
    options.putFlag("no-flat-corners", limits.has(Rule.NO_FLAT_CORNERS));
    problem.template().ifPresent(template -> options.put("template", template));
    manifest.origin().forEach(options::put);
    return options;
  }

  private static JsonLine entry(Entry entry) {
    JsonLine line = new JsonLine().put("name", entry.name()).put("family", entry.family());
    entry.breaks().ifPresent(solver -> line.put("breaks", solver));
    line.put("shapes", entry.shapes()).put("value", entry.value().toPlainString());
    entry.fraction().ifPresent(fraction -> line.put("fraction", Numbers.quotient(fraction)));
    return line.putArray("methods", entry.methods())
        .putArray("caveats", entry.caveats())
        .putObject("input", stored(entry.input()))
        .putObject("answer", stored(entry.answer()));
  }

  private static JsonLine stored(Stored file) {
    return new JsonLine().put("file", file.path()).put("sha256", file.sha256());
  }
}
