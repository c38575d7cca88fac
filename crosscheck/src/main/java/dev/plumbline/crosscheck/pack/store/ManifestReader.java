package dev.plumbline.crosscheck.pack.store;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.generate.limits.Winding;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.io.text.JsonTree;
import dev.plumbline.crosscheck.io.text.NumberParser;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Operation;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.pack.store.Manifest.Entry;
import dev.plumbline.crosscheck.pack.store.Manifest.Stored;
import dev.plumbline.crosscheck.verdict.Tolerance;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/** Reads a manifest of any version up to this release's. Keys that it does not know are skipped. */
public final class ManifestReader {
  /** One step of a path. It cannot start with a dot, so no path leaves the pack's folder. */
  private static final String STEP = "[A-Za-z0-9][A-Za-z0-9_.-]*";

  private ManifestReader() {}

  public static Manifest read(Path file) {
    JsonTree root = JsonTree.read(file);
    try {
      return manifest(root);
    } catch (Refusal e) {
      throw new Refusal(file + ": " + e.getMessage(), e);
    }
  }

  private static Manifest manifest(JsonTree root) {
    if (!root.find("format", text -> text).equals(Optional.of(Manifest.FORMAT))) {
      throw new Refusal("is not a pack's manifest; move it away to audit the folder without it");
    }
    int version = root.get("version", Integer::valueOf);
    if (version < 1 || version > Manifest.VERSION) {
      throw new Refusal(
          "has version "
              + version
              + ", and this release reads version "
              + Manifest.VERSION
              + "; use a newer Plumbline");
    }
    return new Manifest(
        root.text("plumbline"),
        problem(root.member("options")),
        Map.of(),
        root.member("cases").elements().stream().map(ManifestReader::entry).toList(),
        root.member("files").elements().stream().map(ManifestReader::stored).toList());
  }

  private static Problem problem(JsonTree options) {
    List<Rule> rules = new ArrayList<>();
    Map.of(
            "integer",
            Rule.INTEGER,
            "no-flat",
            Rule.NO_FLAT,
            "no-shared-sides",
            Rule.NO_SHARED_SIDES)
        .forEach(
            (key, rule) -> {
              if (options.get(key, Boolean::valueOf)) {
                rules.add(rule);
              }
            });
    if (options.find("no-flat-corners", Boolean::valueOf).orElse(false)) {
      rules.add(Rule.NO_FLAT_CORNERS);
    }
    return new Problem(
        options.get("op", text -> Operation.valueOf(text.toUpperCase(Locale.ROOT))),
        new Limits(
            options.find("kind", text -> Kind.valueOf(text.toUpperCase(Locale.ROOT))),
            options.find("shapes", text -> Limits.Count.parse("--shapes", text)),
            options.find("vertices", text -> Limits.Count.parse("--vertices", text)),
            options.find("range", Limits.Range::parse),
            options.find("step", BigDecimal::new),
            options.find("winding", text -> Winding.valueOf(text.toUpperCase(Locale.ROOT))),
            options.find("min-size", NumberParser::parse),
            rules,
            Optional.empty(),
            NumberType.DOUBLE),
        new Tolerance(
            options.get("rel-tol", NumberParser::parse),
            options.find("abs-tol", NumberParser::parse)),
        options.find("template", Template::parse));
  }

  private static Entry entry(JsonTree entry) {
    return new Entry(
        entry.text("name"),
        entry.text("family"),
        entry.find("breaks", text -> text),
        entry.get("shapes", Integer::valueOf),
        stored(entry.member("input")),
        stored(entry.member("answer")),
        entry.get("value", ManifestReader::plainDecimal),
        entry.find("fraction", NumberParser::parse),
        entry.member("methods").elements().stream().map(JsonTree::text).toList(),
        entry.member("caveats").elements().stream().map(JsonTree::text).toList());
  }

  private static BigDecimal plainDecimal(String text) {
    if (!text.matches("[0-9]{1,100000}(\\.[0-9]{1," + Manifest.MOST_DECIMALS + "})?")) {
      throw new NumberFormatException();
    }
    return new BigDecimal(text);
  }

  private static Stored stored(JsonTree file) {
    String path = file.text("file");
    if (!path.matches("(" + STEP + "/){0,8}" + STEP)) {
      throw new Refusal("'" + path + "' is not a path inside the pack");
    }
    return new Stored(path, file.text("sha256"));
  }
}
