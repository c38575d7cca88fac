package dev.plumbline.crosscheck.io;

import dev.plumbline.crosscheck.model.Refusal;

/** Where something stands in a file. */
record Place(SourceFile source, int offset) {
  Refusal refusal(String cause) {
    return new Refusal(this + ": " + cause);
  }

  Refusal refusal(Refusal unplaced) {
    return new Refusal(this + ": " + unplaced.getMessage(), unplaced);
  }

  /** {@code FILE:LINE}. */
  @Override
  public String toString() {
    return source.name() + ":" + source.line(offset);
  }
}
