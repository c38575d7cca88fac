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

  /** {@code FILE:LINE}, or {@code FILE} if that is binary. */
  @Override
  public String toString() {
    return source.describe(offset);
  }
}
