package dev.plumbline.crosscheck;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Every package of every module is small, and has a map that names all its classes. */
class SourceLayoutTest {
  private static final String MAP = "package-info.java";

  @ParameterizedTest
  @ValueSource(strings = {"core-exact", "core-double", "crosscheck"})
  void packagesAreSmallAndMapped(String module) throws IOException {
    Map<Path, List<Path>> packages;
    try (Stream<Path> files = Files.walk(Path.of("..", module, "src/main/java/dev"))) {
      packages = files.filter(Files::isRegularFile).collect(Collectors.groupingBy(Path::getParent));
    }
    assertThat(packages)
        .isNotEmpty()
        .allSatisfy(
            (folder, files) -> {
              assertThat(files).hasSizeLessThanOrEqualTo(20).contains(folder.resolve(MAP));
              assertThat(folder.resolve(MAP)).content().contains(classNames(files));
            });
  }

  private static List<String> classNames(List<Path> files) {
    return files.stream()
        .map(file -> file.getFileName().toString())
        .filter(name -> !name.equals(MAP))
        .map(name -> name.replace(".java", ""))
        .toList();
  }
}
