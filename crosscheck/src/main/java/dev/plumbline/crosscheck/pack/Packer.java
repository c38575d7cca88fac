package dev.plumbline.crosscheck.pack;

import static dev.plumbline.crosscheck.pack.store.Manifest.MOST_DECIMALS;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Numbers;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.WorkerPool;
import dev.plumbline.crosscheck.pack.PackInputs.Input;
import dev.plumbline.crosscheck.pack.problem.Problem;
import dev.plumbline.crosscheck.pack.store.FolderLayout;
import dev.plumbline.crosscheck.pack.store.JtsXmlFile;
import dev.plumbline.crosscheck.pack.store.Manifest;
import dev.plumbline.crosscheck.pack.store.Manifest.Entry;
import dev.plumbline.crosscheck.pack.store.Manifest.Stored;
import dev.plumbline.crosscheck.pack.store.ManifestWriter;
import dev.plumbline.crosscheck.pack.store.PackNotation;
import dev.plumbline.exact.ExactValue;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;

/**
 * Turns inputs into a whole pack, in memory.
 *
 * @param layout where the files go
 * @param decimals the places of every answer; if empty, they suit each answer and the tolerance
 * @param validator Plumbline's jar, if a Kattis package is to be judged by it
 */
public record Packer(FolderLayout layout, Optional<Integer> decimals, Optional<byte[]> validator) {

  private static final int USUAL_DECIMALS = 10;

  private static final int FEWEST_DECIMALS = 2;

  /**
   * Few enough that a double solver's noise seldom reaches the last, which then merits a warning.
   */
  private static final int USUAL_DIGITS = 12;

  /** Rounding may use up one part in this many of the tolerance. The rest is the solvers'. */
  private static final BigDecimal TOLERANCE_PARTS = BigDecimal.valueOf(100);

  private static final int NAMES_SHOWN = 3;

  /** Refuses a number of places that is out of range. */
  public Packer {
    if (decimals.filter(places -> places < 0 || places > MOST_DECIMALS).isPresent()) {
      throw new Refusal("--decimals takes 0 to " + MOST_DECIMALS + ", not " + decimals.get());
    }
  }

  /**
   * A pack that has not been written yet.
   *
   * @param files their contents by path, the manifest last
   * @param cases how many there are
   * @param breaking how many of them were added to break a solver
   * @param warnings a line for each way in which it falls short, or answers might be disputed
   */
  public record Pack(Map<String, byte[]> files, int cases, int breaking, List<String> warnings) {}

  /**
   * Computes every answer.
   *
   * @param release the version of Plumbline, for the manifest
   * @param origin the options that are no part of the problem, for the manifest
   * @throws Refusal if an input has no value, or the exact methods disagree on one
   */
  public Pack pack(
      PackInputs gathered, String release, Map<String, String> origin, WorkerPool workers) {
    Problem problem = gathered.problem();
    List<Input> inputs = gathered.all();
    if (inputs.isEmpty()) {
      throw new Refusal("the pack would have no cases");
    }
    List<String> folders = layout.folders(inputs.stream().map(Input::shapes).toList());
    List<Entry> entries =
        workers.map(inputs.size(), i -> entry(problem, inputs.get(i), folders.get(i)));
    Map<String, byte[]> files = new LinkedHashMap<>();
    for (int i = 0; i < entries.size(); i++) {
      files.put(entries.get(i).input().path(), inputs.get(i).bytes());
      files.put(entries.get(i).answer().path(), answerFile(entries.get(i).value()));
    }
    Map<String, byte[]> extra = new LinkedHashMap<>(layout.otherFiles(problem, entries, validator));
    List<JtsXmlFile> xml = xmlFiles(problem, inputs, workers);
    xml.forEach(file -> extra.put(file.path(), file.text().getBytes(UTF_8)));
    List<Stored> others = new ArrayList<>();
    extra.forEach(
        (path, bytes) -> {
          files.put(path, bytes);
          others.add(Stored.of(path, bytes));
        });
    Manifest manifest = new Manifest(release, problem, origin, entries, others);
    files.put(Manifest.FILE, ManifestWriter.text(manifest).getBytes(UTF_8));
    int breaking = (int) inputs.stream().filter(input -> input.breaks().isPresent()).count();
    List<String> warnings = new ArrayList<>(gathered.warnings());
    warnings.addAll(warnings(entries));
    long fragile = xml.stream().filter(JtsXmlFile::fragile).count();
    if (fragile > 0) {
      warnings.add(
          (JtsXmlFile.FRAGILE_FOLDER + " has " + Numbers.plural(fragile, "case"))
              + " that a correct library may fail, since the runners compare vertex by vertex");
    }
    return new Pack(files, entries.size(), breaking, warnings);
  }

  private List<JtsXmlFile> xmlFiles(Problem problem, List<Input> inputs, WorkerPool workers) {
    return layout != FolderLayout.JTS_XML
        ? List.of()
        : workers.map(
            inputs.size(),
            i -> JtsXmlFile.of(inputs.get(i).name(), inputs.get(i).shapes(), problem.operation()));
  }

  /** The answer is for the bytes that will be stored, so it is those that are read and measured. */
  private Entry entry(Problem problem, Input input, String folder) {
    String path = folder + input.name() + ".in";
    Case stored = PackNotation.of(problem).read(path, input.bytes());
    if (!stored.equals(input.shapes())) {
      throw new IllegalStateException(path + " does not read back as it was written");
    }
    ConfirmedValue confirmed = ConfirmedValue.of(path, stored, problem.operation());
    BigDecimal value =
        confirmed.toDecimals(decimals.orElseGet(() -> enoughDecimals(problem, confirmed, stored)));
    return new Entry(
        input.name(),
        input.family(),
        input.breaks(),
        stored.shapes().size(),
        Stored.of(path, input.bytes()),
        Stored.of(folder + input.name() + layout.answerSuffix(), answerFile(value)),
        value,
        confirmed.shortFraction(),
        confirmed.methods().stream().map(method -> method.name().toLowerCase(Locale.ROOT)).toList(),
        Caveat.of(value, confirmed, stored, problem).stream().map(Caveat::toString).toList());
  }

  private static int enoughDecimals(Problem problem, ConfirmedValue confirmed, Case input) {
    int wholeDigits = confirmed.value().toDecimals(0).precision();
    int places = Math.max(FEWEST_DECIMALS, Math.min(USUAL_DECIMALS, USUAL_DIGITS - wholeDigits));
    while (places < MOST_DECIMALS && !sparesTolerance(places, problem, confirmed.value(), input)) {
      places = Math.min(MOST_DECIMALS, places + 1 + places / USUAL_DIGITS);
    }
    return places;
  }

  private static boolean sparesTolerance(
      int places, Problem problem, ExactValue value, Case input) {
    BigDecimal close = value.toDecimals(places + Caveat.SPARE_PLACES);
    BigDecimal error = value.toDecimals(places).subtract(close);
    return problem.accepts(close.add(error.multiply(TOLERANCE_PARTS)), value, input);
  }

  static byte[] answerFile(BigDecimal value) {
    return (value.toPlainString() + "\n").getBytes(UTF_8);
  }

  private static List<String> warnings(List<Entry> entries) {
    List<String> warnings = new ArrayList<>();
    for (Caveat caveat : Caveat.values()) {
      List<String> names =
          entries.stream()
              .filter(entry -> entry.caveats().contains(caveat.toString()))
              .map(Entry::name)
              .toList();
      int unnamed = Math.max(0, names.size() - NAMES_SHOWN);
      if (!names.isEmpty()) {
        warnings.add(
            String.join(", ", names.subList(0, names.size() - unnamed))
                + (unnamed > 0 ? " and " + unnamed + " more: " : ": ")
                + caveat.explanation);
      }
    }
    return warnings;
  }
}
