package dev.plumbline.crosscheck.cli.option;

import dev.plumbline.crosscheck.io.CaseReader;
import dev.plumbline.crosscheck.io.CaseReader.Contents;
import dev.plumbline.crosscheck.io.FillRepair;
import dev.plumbline.crosscheck.io.reader.ReadOptions;
import dev.plumbline.crosscheck.io.reader.ValidOnlyAsDoubles;
import dev.plumbline.crosscheck.io.text.SourceFile;
import dev.plumbline.crosscheck.model.BoxCase;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.FillDoubts;
import dev.plumbline.crosscheck.model.NumberType;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.report.ProgressBar;
import java.util.ArrayList;
import java.util.List;

/**
 * The bytes of what is read together, which may be read more than once. Several files are layers,
 * and make one case.
 *
 * @param layers whether each file is one shape, even if there is just one
 */
record LoadedFiles(InputFiles names, List<SourceFile> sources, boolean layers, int threads) {
  static LoadedFiles of(InputFiles names, boolean layers, int threads, Console console) {
    List<SourceFile> sources = new ArrayList<>();
    for (String name : names.names()) {
      sources.add(name.equals("-") ? CaseReader.load(name, console.in()) : CaseReader.load(name));
    }
    return new LoadedFiles(names, sources, layers, threads);
  }

  /** What they hold. Warnings wait until all is read, since it may be read again. */
  Contents read(ReadOptions options, Console console) {
    CaseReader reader = new CaseReader(options, threads);
    List<Contents> each = new ArrayList<>();
    for (SourceFile source : sources) {
      each.add(ProgressBar.during(console, "reading", () -> reader.read(source)));
    }
    for (Contents contents : each) {
      for (String warning : contents.warnings()) {
        console.warn(warning);
      }
      if (options.fill() != null) {
        FillDoubts.of(contents.cases())
            .all()
            .forEach(doubt -> console.warn(contents.name() + ": " + doubt));
      }
    }
    if (!layers) {
      return each.get(0);
    }
    long binary = sources.stream().filter(reader::isBinary).count();
    if (options.numberType() == NumberType.EXACT && binary > 0 && binary < sources.size()) {
      console.warn(
          "a decimal in a text file is read exactly, and so differs from its double in a binary file;"
              + " give --as-double if these layers share borders");
    }
    return new Contents(names.toString(), List.of(merged(each)), List.of());
  }

  /** Layers of one box each are still boxes. */
  private static Case merged(List<Contents> files) {
    List<Case> layers = files.stream().map(Contents::single).toList();
    if (layers.stream().allMatch(layer -> BoxCase.boxesOf(layer).size() == 1)) {
      return Case.ofBoxes(
          layers.stream().flatMap(layer -> BoxCase.boxesOf(layer).stream()).toList());
    }
    return Case.of(layers.stream().map(layer -> Case.merged(layer.shapes())).toList());
  }

  /**
   * The same, fit to be sent to a solver. Input that is valid only as doubles is rounded to them,
   * and what needs a fill rule is repaired, each with a warning.
   */
  Contents readForSolver(ReadOptions options, Console console) {
    Contents contents;
    try {
      contents = read(options, console);
    } catch (ValidOnlyAsDoubles e) {
      console.warn(e.fault() + "; it is valid as doubles, so all is read --as-double");
      return readForSolver(options.withNumberType(NumberType.DOUBLE), console);
    }
    if (options.fill() == null) {
      return contents;
    }
    List<Case> repaired = new ArrayList<>();
    for (Case filled : contents.cases()) {
      repaired.add(
          FillRepair.of(
              filled, options.numberType(), warning -> console.warn(names + ": " + warning)));
    }
    return new Contents(contents.name(), repaired, contents.warnings());
  }

  /**
   * Reads them in silence, to try some options. Refuses a reading that is known to be of no use.
   *
   * @param single whether the verb takes just one case
   * @return the doubts about the reading
   */
  List<String> rehearse(ReadOptions options, boolean single) {
    List<Case> cases = new ArrayList<>();
    for (SourceFile source : sources) {
      Contents contents = new CaseReader(options, threads).read(source);
      cases.addAll(single || layers ? List.of(contents.single()) : contents.cases());
    }
    FillDoubts doubts = FillDoubts.of(options.fill() == null ? List.of() : cases);
    if (doubts.lostHole().isPresent()) {
      throw new Refusal(doubts.lostHole().get());
    }
    return doubts.all();
  }
}
