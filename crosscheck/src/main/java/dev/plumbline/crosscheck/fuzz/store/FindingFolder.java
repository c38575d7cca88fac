package dev.plumbline.crosscheck.fuzz.store;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.model.Sha256;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A folder of failing cases, which any number of runs may share. A file is named after its content,
 * and none is ever replaced or removed. It holds the case and nothing else, so that the solver can
 * read it as it is; the rest is in a note of the same name under {@code notes}.
 *
 * @param path the folder, which is made when the first case is saved
 */
public record FindingFolder(Path path) {
  private static final String NOTES = "notes";
  private static final String CORPUS = "corpus";

  /** Hidden names, and the folders in which Plumbline keeps what is no finding. */
  private static final String NO_INPUT = "\\..*|html|" + NOTES + "|" + CORPUS;

  private static final int HASH_BYTES = 5;

  /** The folder for cases as they were generated. */
  public FindingFolder originals() {
    return new FindingFolder(path.resolve("originals"));
  }

  /**
   * Saves a case and its note, unless they are there already, and returns its file. The note is
   * written first, since a case without one does not say what was asked.
   *
   * @param label starts the name
   * @param check how the case was checked, so that two solvers' findings keep separate notes
   */
  public Path save(
      String label, String check, String text, String extension, Function<Path, Note> noteOn) {
    String stem = label + "-" + hash(check + "\n" + text);
    for (int copy = 1; ; copy++) {
      Path file = path.resolve(stem + (copy == 1 ? "" : "-" + copy) + extension);
      boolean isNew = !Files.exists(file);
      if (isNew || holds(file, text)) {
        if (!Files.exists(placeOfNote(file))) {
          noteOn.apply(file).with("file", file.getFileName()).write(placeOfNote(file));
        }
        if (isNew) {
          WholeFile.write(file, text);
        }
        return file;
      }
    }
  }

  /** Removes the half-written files of a run that was killed. */
  public void removeDrafts() {
    for (Path folder : List.of(path, originals().path)) {
      Stream.of("", NOTES, CORPUS, "html").map(folder::resolve).forEach(WholeFile::removeDrafts);
    }
  }

  /** Saves a case of a search's corpus, unless it is there already. */
  public void saveToCorpus(String text, String extension) {
    Path file = path.resolve(CORPUS).resolve(hash(text) + extension);
    if (!Files.exists(file)) {
      WholeFile.writeUnsynced(file, text);
    }
  }

  /**
   * The files in a folder and below it that may hold cases, by name. No link leads further down.
   */
  public static List<Path> filesBelow(Path folder) {
    List<Path> files = new ArrayList<>();
    for (Path entry : list(folder, "(?s)(?!(" + NO_INPUT + ")$).*")) {
      if (Files.isDirectory(entry, LinkOption.NOFOLLOW_LINKS)) {
        files.addAll(filesBelow(entry));
      } else if (Files.isRegularFile(entry)) {
        files.add(entry);
      }
    }
    return files;
  }

  private Path placeOfNote(Path file) {
    return path.resolve(NOTES).resolve(file.getFileName() + ".json");
  }

  /** The note on one of the {@link #cases}, if it has one. */
  public Optional<Note> noteOn(Path file) {
    return Optional.of(placeOfNote(file)).filter(Files::exists).map(this::read);
  }

  /** Whether a file has a name that {@link #save} gives, and so once had a note. */
  public static boolean isNamedAsSaved(Path file) {
    return String.valueOf(file.getFileName())
        .matches("[a-z-]+-\\p{XDigit}{" + 2 * HASH_BYTES + "}(?:-\\d+)?\\.\\w+");
  }

  /** The files of the cases, by name, without the originals. */
  public List<Path> cases() {
    return list(path, "(?s)[^.].*\\.(txt|wkt)");
  }

  /** The files of the notes, by name. A run that was killed may have left one without its case. */
  public List<Path> notes() {
    if (!Files.isDirectory(path)) {
      throw new Refusal(path + ": no such folder");
    }
    return hasNotes() ? list(path.resolve(NOTES), "(?s).*\\.json") : List.of();
  }

  public boolean hasNotes() {
    return Files.isDirectory(path.resolve(NOTES));
  }

  private static List<Path> list(Path folder, String names) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(file -> String.valueOf(file.getFileName()).matches(names))
          .sorted()
          .toList();
    } catch (IOException e) {
      throw new Refusal("cannot list " + folder, e);
    }
  }

  /** Reads one of the {@link #notes}. Its {@code file} is where the case is now. */
  public Note read(Path note) {
    Note read = Note.read(note);
    return read.with("file", path.resolve(read.get("file")));
  }

  private static boolean holds(Path file, String text) {
    try {
      return Arrays.equals(Files.readAllBytes(file), text.getBytes(UTF_8));
    } catch (IOException e) {
      return false;
    }
  }

  private static String hash(String text) {
    return Sha256.hex(text.getBytes(UTF_8)).substring(0, 2 * HASH_BYTES);
  }
}
