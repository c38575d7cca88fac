package dev.plumbline.crosscheck.cli.fuzz;

import dev.plumbline.crosscheck.cli.option.InputFiles;
import dev.plumbline.crosscheck.cli.option.InputOptions;
import dev.plumbline.crosscheck.fuzz.Campaign;
import dev.plumbline.crosscheck.fuzz.store.FindingFolder;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * The cases that {@code --from} gives.
 *
 * @param files where each case was read
 */
record Samples(List<Case> cases, List<String> files) {
  /**
   * Reads files and folders, and passes over a file that cannot be read.
   *
   * @throws Refusal if there are files, and none can be read
   */
  static Samples read(List<String> paths, InputOptions input, Console console) {
    List<String> names = new ArrayList<>();
    for (String path : paths) {
      if (path.equals("-") || !Files.isDirectory(Path.of(path))) {
        names.add(path);
        continue;
      }
      List<Path> inside = FindingFolder.filesBelow(Path.of(path));
      if (inside.isEmpty()) {
        console.warn(path + " holds no cases");
      }
      inside.forEach(file -> names.add(file.toString()));
    }
    Samples samples = new Samples(new ArrayList<>(), new ArrayList<>());
    for (InputFiles group : input.group(names)) {
      try {
        for (Case sample : input.readAll(group, console)) {
          samples.cases.add(sample);
          samples.files.add(group.toString());
        }
      } catch (Refusal e) {
        console.warn("passed over: " + e.getMessage());
      }
    }
    if (samples.cases.isEmpty() && !names.isEmpty()) {
      throw new Refusal("--from gives no case that can be read");
    }
    return samples;
  }

  /** The kind whose form of the contest format they have. */
  Kind kind() {
    if (cases.stream().allMatch(InputLayout.TRIANGLES::holds)) {
      return Kind.TRIANGLE;
    }
    return cases.stream().allMatch(InputLayout.QUADS::holds) ? Kind.RECTANGLE : Kind.POLYGON;
  }

  /** Warns of each that the campaign will not run as it is. */
  void warnOfObstacles(Campaign campaign, Limits limits, Console console) {
    for (int i = 0; i < cases.size(); i++) {
      String file = files.get(i);
      Case sample = cases.get(i);
      campaign
          .obstacle(sample)
          .map(obstacle -> limits.violation(sample).orElse(obstacle))
          .ifPresent(
              why -> console.warn(file + " is passed over, but for its legal shapes: " + why));
    }
  }

  /** The file that holds this very case. */
  Optional<String> fileOf(Case input) {
    return IntStream.range(0, cases.size())
        .filter(i -> cases.get(i).equals(input))
        .mapToObj(files::get)
        .findFirst();
  }
}
