package dev.plumbline.crosscheck.lang.jvm;

import dev.plumbline.crosscheck.lang.BuildCache;
import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.lang.EdgeTable;
import dev.plumbline.crosscheck.solver.CodeMap;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * The classes of a class path, rewritten ahead of time to count their edges, so that an edge has
 * one number whatever order they load in.
 *
 * @param program a folder of those that each run loads again: the user's own, and all others too if
 *     any shares a package with them
 * @param library a jar of the rest
 */
record CountedClasses(Path program, Path library, CodeMap map) {
  private static final String PROGRAM = "program";
  private static final String LIBRARY = "library.jar";

  /** Of the classes whose names start in one of these ways. The user's own are the first entry. */
  static CountedClasses of(List<Path> classPath, List<String> starts, Code code) {
    List<String> versions =
        BuildCache.versions(
            List.of(
                CountedClasses.class,
                CountingRewriter.class,
                ProcessRewriter.class,
                EdgeTable.class));
    Path folder =
        BuildCache.folder(
            List.of(classPath, starts, versions), draft -> write(classPath, starts, code, draft));
    return new CountedClasses(
        folder.resolve(PROGRAM), folder.resolve(LIBRARY), EdgeTable.read(folder, code));
  }

  private static List<Path> write(List<Path> classPath, List<String> starts, Code code, Path folder)
      throws IOException {
    Map<String, byte[]> own = new TreeMap<>();
    Map<String, byte[]> others = new TreeMap<>();
    for (Path entry : classPath) {
      Map<String, byte[]> classes =
          entry.equals(classPath.get(0)) && !code.sources().isEmpty() ? own : others;
      try (FileSystem jar = Files.isDirectory(entry) ? null : FileSystems.newFileSystem(entry)) {
        read(jar == null ? entry : jar.getPath("/"), starts, classes);
      }
    }
    Set<String> packages =
        own.keySet().stream().map(CountedClasses::packageOf).collect(Collectors.toSet());
    boolean apart =
        others.keySet().stream().map(CountedClasses::packageOf).noneMatch(packages::contains);
    if (!apart) {
      others.forEach(own::putIfAbsent);
      others.clear();
    }
    EdgeTable edges = new EdgeTable();
    Files.createDirectory(folder.resolve(PROGRAM));
    for (Map.Entry<String, byte[]> type : own.entrySet()) {
      Path file = folder.resolve(PROGRAM).resolve(type.getKey());
      Files.createDirectories(file.resolveSibling(""));
      Files.write(file, new CountingRewriter(edges, code, false).rewrite(type.getValue()));
    }
    try (ZipOutputStream jar =
        new ZipOutputStream(
            new BufferedOutputStream(Files.newOutputStream(folder.resolve(LIBRARY))))) {
      jar.setLevel(0);
      for (Map.Entry<String, byte[]> type : others.entrySet()) {
        jar.putNextEntry(new ZipEntry(type.getKey()));
        jar.write(new CountingRewriter(edges, code, true).rewrite(type.getValue()));
      }
    }
    edges.write(folder);
    return classPath;
  }

  private static void read(Path root, List<String> starts, Map<String, byte[]> classes)
      throws IOException {
    try (Stream<Path> all = Files.walk(root)) {
      for (Path file : all.toList()) {
        String name = root.relativize(file).toString();
        if (name.endsWith(".class")
            && !name.contains("-")
            && starts.stream().anyMatch(name::startsWith)) {
          classes.putIfAbsent(name, Files.readAllBytes(file));
        }
      }
    }
  }

  private static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }
}
