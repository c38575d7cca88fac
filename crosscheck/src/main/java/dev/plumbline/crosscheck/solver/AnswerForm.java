package dev.plumbline.crosscheck.solver;

import java.util.Locale;

/** What an answer can be. */
public enum AnswerForm {
  NUMBER,
  SHAPE;

  /** The name on the command line. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
