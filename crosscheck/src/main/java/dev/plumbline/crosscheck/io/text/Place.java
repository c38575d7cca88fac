package dev.plumbline.crosscheck.io.text;

import dev.plumbline.crosscheck.model.Refusal;

/** Where something stands in a file. */
public record Place(SourceFile source, int offset) {
  public Refusal refusal(String cause) {
    return new Refusal(this + ": " + cause);
  }

  public Refusal refusal(Refusal unplaced) {
    return new Refusal(this + ": " + unplaced.getMessage(), unplaced);
  }

  /** {@code FILE:LINE}. */
  @Override
  public String toString() {
    return source.name() + ":" + source.line(offset);
  }
}
