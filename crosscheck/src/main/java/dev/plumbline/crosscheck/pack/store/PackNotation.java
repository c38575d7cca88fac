package dev.plumbline.crosscheck.pack.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Count;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.Template;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.util.Optional;
import java.util.StringTokenizer;

/** How a pack's inputs are written. One program must read them all, so it never varies by case. */
public record PackNotation(boolean wkt, Optional<Template> template) {
  /** The count, then a shape a line; after its vertex count, unless the kind fixes that. */
  public static final PackNotation CONTEST = new PackNotation(false, Optional.empty());

  /** A polygon a line. */
  public static final PackNotation WKT = new PackNotation(true, Optional.empty());

  /** Contest text, as a problem lays it out. */
  public static PackNotation of(Problem problem) {
    return new PackNotation(false, problem.template());
  }

  /** Reads a stored input. Making a pack proves that this gives back each of its cases. */
  public Case read(String name, byte[] bytes) {
    return new CaseReader(ReadOptions.DEFAULT.withTemplate(template.orElse(null)))
        .read(name, bytes)
        .single();
  }

  /** Whether the case can be written. */
  public boolean holds(Case input) {
    return template.map(own -> InputLayout.of(own, false).holds(input)).orElse(true);
  }

  /** The same shapes as their text gives them: two corners keep neither a start nor a direction. */
  public Case asWritten(Case input) {
    return template.isEmpty() ? input : read("input.in", write(input, Limits.NONE).getBytes(UTF_8));
  }

  /** The limits, narrowed to cases that this notation can hold. */
  public Limits narrow(Limits limits) {
    if (!wkt) {
      return limits.with(Rule.NO_HOLES);
    }
    Optional<Count> shapes = limits.shapes().filter(count -> count.least() == 0);
    return shapes.map(count -> limits.withShapes(1, count.most())).orElse(limits);
  }

  /** The case's text. Shapes with holes, which only a user can supply, are always WKT. */
  public String write(Case input, Limits limits) {
    if (template.isPresent()) {
      return InputLayout.of(template.get(), false).write(input);
    }
    boolean counted =
        limits.kind().filter(kind -> kind == Kind.CONVEX || kind == Kind.POLYGON).isPresent();
    InputLayout contest = counted ? InputLayout.COUNTED : InputLayout.CONTEST;
    return (wkt && !input.shapes().isEmpty() ? InputLayout.WKT : contest.orWkt(input)).write(input);
  }

  /**
   * Whether a user's file can go into the pack byte for byte: it must read as the same case without
   * options, and be in the problem's notation if that is prescribed, by a kind of shape or by
   * generated inputs beside it. Line breaks are free.
   */
  public boolean keeps(byte[] original, Case input, Limits limits, boolean ownOnly) {
    try {
      if (!read("input.in", original).equals(input)) {
        return false;
      }
    } catch (Refusal e) {
      return false;
    }
    String text = new String(original, UTF_8);
    String proper = write(input, limits);
    if (wkt || template.isPresent()) {
      return text.equals(proper) || (!wkt && words(text) == words(proper));
    }
    return (ownOnly && limits.kind().isEmpty())
        || (text.matches("[-+.0-9eE\\s]*") && words(text) == words(proper));
  }

  private static int words(String text) {
    return new StringTokenizer(text).countTokens();
  }

  /** The name in the manifest. */
  @Override
  public String toString() {
    return wkt ? "wkt" : "contest";
  }
}
