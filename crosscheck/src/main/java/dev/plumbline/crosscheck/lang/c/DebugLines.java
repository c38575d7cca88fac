package dev.plumbline.crosscheck.lang.c;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The source line of each instruction, from a module's metadata. */
final class DebugLines {
  private static final Pattern NODE =
      Pattern.compile("!(\\d+) = (?:distinct )?!DI(?:Location|File|Subprogram|LexicalBlock)");
  private static final Pattern ESCAPE = Pattern.compile("\\\\(?:(\\p{XDigit}{2})|\\\\)");
  private static final Pattern REFERENCE = Pattern.compile(", !dbg !(\\d+)");
  private static final Pattern FILE =
      Pattern.compile("filename: \"([^\"]*)\", directory: \"([^\"]*)\"");
  private static final Pattern STANDARD =
      Pattern.compile(
          ".*/(?:include/c\\+\\+|lib/clang|include/[^/]*-linux-[^/]*)/.*|/usr/include/[^/]*|/usr/include/bits/.*|.*\\.sdk/usr/include/.*");

  private final Map<String, String> nodes = new HashMap<>();
  private final Map<String, Integer> fileIndices = new HashMap<>();
  private final List<String> files;

  /** A line of the file with an index. */
  record Position(int file, int line) {}

  /** The list has the files by their indices, as LLVM escapes them, and grows with each new one. */
  DebugLines(List<String> module, List<String> files) {
    this.files = files;
    for (String line : module) {
      Matcher node = NODE.matcher(line);
      if (node.lookingAt()) {
        nodes.put(node.group(1), line);
      }
    }
  }

  /** The path of the file with an index. */
  String name(int file) {
    String bytes =
        ESCAPE
            .matcher(files.get(file))
            .replaceAll(
                code ->
                    Matcher.quoteReplacement(
                        code.group(1) == null
                            ? "\\"
                            : Character.toString(Integer.parseInt(code.group(1), 16))));
    return new String(bytes.getBytes(ISO_8859_1), UTF_8);
  }

  /** Empty for an instruction of the standard library, or one that has no line. */
  Optional<Position> of(String instruction) {
    Matcher reference = REFERENCE.matcher(instruction);
    for (String location = reference.find() ? reference.group(1) : "";
        nodes.containsKey(location);
        location = field(location, "inlinedAt: !")) {
      int file =
          fileIndices.computeIfAbsent(field(field(location, "scope: !"), "file: !"), this::index);
      String line = field(location, "line: ");
      if (file >= 0 && !line.isEmpty() && !line.equals("0")) {
        return Optional.of(new Position(file, Integer.parseInt(line)));
      }
    }
    return Optional.empty();
  }

  static boolean isStandard(String path) {
    return STANDARD.matcher(path).matches();
  }

  private int index(String node) {
    Matcher file = FILE.matcher(nodes.getOrDefault(node, ""));
    if (!file.find()) {
      return -1;
    }
    String path =
        file.group(1).startsWith("/") ? file.group(1) : file.group(2) + "/" + file.group(1);
    if (isStandard(path)) {
      return -1;
    }
    if (!files.contains(path)) {
      files.add(path);
    }
    return files.indexOf(path);
  }

  /** The number after a key; empty if the node has none. */
  private String field(String node, String key) {
    String text = nodes.getOrDefault(node, "");
    int start = text.lastIndexOf(key) + key.length();
    int end = start;
    while (end < text.length() && Character.isDigit(text.charAt(end))) {
      end++;
    }
    return start < key.length() ? "" : text.substring(start, end);
  }
}
