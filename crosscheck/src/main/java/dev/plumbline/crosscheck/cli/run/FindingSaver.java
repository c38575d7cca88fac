package dev.plumbline.crosscheck.cli.run;

import dev.plumbline.crosscheck.cli.option.RefereeOptions;
import dev.plumbline.crosscheck.fuzz.store.FindingFolder;
import dev.plumbline.crosscheck.fuzz.store.Note;
import dev.plumbline.crosscheck.fuzz.store.WholeFile;
import dev.plumbline.crosscheck.model.Case;
import dev.plumbline.crosscheck.model.Refusal;
import dev.plumbline.crosscheck.report.Console;
import dev.plumbline.crosscheck.solver.Contract;
import dev.plumbline.crosscheck.solver.command.ShellLine;
import dev.plumbline.crosscheck.solver.layout.InputLayout;
import dev.plumbline.crosscheck.verdict.Referee;
import dev.plumbline.crosscheck.verdict.SolverTrial;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/**
 * Saves failing cases, each with the command that replays it. When the disk refuses, nothing is
 * thrown and nothing is lost: the case goes into its note, which the report prints.
 */
public final class FindingSaver {
  /** The key for a case that could not be saved. Its {@code file} is then standard input. */
  static final String UNSAVED = "unsaved";

  private final FindingFolder folder;
  private final List<String> limits;
  private final Console console;
  private volatile boolean broken;

  /** The options for the limits go into each replay command, where {@code explain} needs them. */
  public FindingSaver(Path out, List<String> limits, Console console) {
    this.limits = limits;
    WholeFile.requireWritableFolder(out);
    folder = new FindingFolder(out);
    folder.removeDrafts();
    this.console = console;
  }

  /** Whether a write has failed. */
  public boolean isBroken() {
    return broken;
  }

  /** Saves a finding, with some facts on where it came from. */
  public Note save(Referee referee, SolverTrial trial, Note origin) {
    return save(folder, referee, trial, origin);
  }

  /** Saves a failure that has not been shrunk. */
  public Note saveOriginal(Referee referee, SolverTrial trial, Note origin) {
    return save(folder.originals(), referee, trial, origin);
  }

  /** Saves a search's corpus. It can be found again, so a failed write earns only a warning. */
  public void saveCorpus(Referee referee, List<Case> corpus) {
    try {
      for (Case input : corpus) {
        InputLayout layout = referee.solver().contract().fileLayout(input);
        folder.saveToCorpus(layout.write(input), layout.extension());
      }
    } catch (Refusal e) {
      console.warn("the corpus is not saved: " + e.getMessage());
    }
  }

  /** Saves a case on which the exact core failed, with the arguments that repeat the failure. */
  public Note saveFault(Case input, Note facts, List<String> replay) {
    InputLayout layout = InputLayout.CONTEST.orWkt(input);
    return store(folder, input, layout, facts, replay, file -> ShellLine.plumbline(replay));
  }

  /** A command's file holds the very bytes that it was given, or else its note does. */
  private Note save(FindingFolder place, Referee referee, SolverTrial trial, Note origin) {
    Case input = trial.input();
    Referee chosen = referee.chooseFor(input);
    Contract contract = chosen.solver().contract();
    InputLayout layout = contract.fileLayout(input);
    Note facts =
        Note.EMPTY
            .with("op", referee.operation())
            .withAll(referee.facts(input, trial.comparison()))
            .withAll(origin.facts());
    Optional<String> sent =
        contract.text(chosen.asSent(input)).filter(text -> !text.equals(layout.write(input)));
    facts = sent.isPresent() ? facts.with("sent", sent.get()) : facts;
    if (layout.ownTemplate().isPresent()) {
      facts = facts.with("template", layout.ownTemplate().get());
    }
    List<String> check = new ArrayList<>(RefereeOptions.arguments(chosen));
    check.addAll(input.flags());
    contract.layout().ifPresent(own -> check.addAll(own.argumentsBeside(layout)));
    return store(place, input, layout, facts, check, file -> replay(check, file));
  }

  private String replay(List<String> check, Path file) {
    List<String> words = new ArrayList<>(List.of("check"));
    words.addAll(check);
    words.addAll(limits);
    words.add(ShellLine.operand(file));
    return ShellLine.plumbline(words);
  }

  private Note store(
      FindingFolder place,
      Case input,
      InputLayout layout,
      Note facts,
      List<String> check,
      Function<Path, String> replay) {
    String text = layout.write(input);
    Function<Path, Note> noteOn =
        file ->
            Note.EMPTY
                .with("file", file)
                .with("shapes", input.shapes().size())
                .withAll(facts.facts())
                .with("replay", replay.apply(file));
    try {
      return noteOn.apply(
          place.save(facts.get("verdict"), check.toString(), text, layout.extension(), noteOn));
    } catch (Refusal e) {
      if (!broken) {
        console.warn(String.valueOf(e.getMessage()));
      }
      broken = true;
      return noteOn.apply(Path.of("-")).with(UNSAVED, text);
    }
  }

  /** A saved case in a few lines, for people. */
  public static String describe(Note note) {
    String shapes = note.get("shapes") + (note.get("shapes").equals("1") ? " shape" : " shapes");
    String family = note.get("family").isEmpty() ? "" : ", from " + note.get("family");
    String unsaved = note.get(UNSAVED);
    String lines =
        (unsaved.isEmpty() ? note.get("file") : "not saved")
            + (": " + note.get("verdict") + " on " + shapes + family + "\n")
            + unsaved.indent(4)
            + ("  " + outcome(note) + "\n")
            + ("  " + note.get("replay") + "\n");
    // Line ends and tabs stay, since a replay command may need them inside its quotes.
    return lines.replaceAll("[\\p{Cc}&&[^\\n\\t]]", "?");
  }

  private static String outcome(Note note) {
    if (note.get("exact").isEmpty()) {
      return note.get("complaint");
    }
    String exact = "exact " + note.get("exact");
    if (note.error().isEmpty()) {
      return exact + "; " + note.get("answer");
    }
    String answer = exact + ", answer " + note.get("answer");
    String error = (note.get("lost").isEmpty() ? ", error " : ", ") + note.error();
    return answer
        + (note.get("verdict").equals("invalid") ? "" : error)
        + (note.get("complaint").isEmpty() ? "" : "; " + note.get("complaint"));
  }
}
