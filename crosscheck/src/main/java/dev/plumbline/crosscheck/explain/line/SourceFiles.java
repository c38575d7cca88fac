package dev.plumbline.crosscheck.explain.line;

import dev.plumbline.crosscheck.lang.Code;
import dev.plumbline.crosscheck.lang.SourceText;
import dev.plumbline.crosscheck.shadow.Doubt;
import dev.plumbline.crosscheck.shadow.Site;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Gives a frame the name that the user knows for its file, and that file's text. */
public final class SourceFiles {
  private final Code code;
  private final Map<String, List<String>> texts = new HashMap<>();

  public SourceFiles(Code code) {
    this.code = code;
  }

  boolean has(SourceText.Origin origin, Site.Frame frame) {
    return code.source(frame.file()).origin() == origin;
  }

  /** A clause, with the place if that is known. */
  String describe(Doubt doubt) {
    return doubt.kind()
        + usersPart(doubt.site()).stream()
            .findFirst()
            .map(frame -> " at " + place(frame))
            .orElse("");
  }

  /** The frames of a site, without those of the standard library. */
  List<Site.Frame> usersPart(Site site) {
    return site.frames().stream().filter(frame -> !has(SourceText.Origin.STANDARD, frame)).toList();
  }

  public BlamedLine.Place place(Site.Frame frame) {
    SourceText file = code.source(frame.file());
    return new BlamedLine.Place(
        file.name(), frame.line(), texts.computeIfAbsent(file.name(), name -> file.lines().get()));
  }
}
