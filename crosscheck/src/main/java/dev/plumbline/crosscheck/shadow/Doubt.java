package dev.plumbline.crosscheck.shadow;

/** A place at which a number of a run is not known to be exact. */
public record Doubt(Kind kind, Site site) {
  /** What happened there. */
  public enum Kind {
    LIBRARY("a value lost its shadow in a library function"),
    POWER("a value lost its shadow in a power"),
    SNAPPING("a value lost its shadow by snapping to an integer"),
    CLOSE("roots or angles were too close to compare"),
    BITS("the code looked at the bits of a value"),
    TEXT("a value became text or left the program, and was not in its answer"),
    SMALL_NUMBER("a small number that is no constant of the code may be a tolerance"),
    FIXED_NUMBER("a number that could not be varied may be a tolerance or a scale"),
    UNKNOWN_NUMBER("it used a number that is neither in the input nor in the code"),
    MISREAD("it reads some number slightly wrongly"),
    HALVING("it approximates a value by repeated halving"),
    DIVISION("a division of integers dropped its remainder");

    private final String clause;

    Kind(String clause) {
      this.clause = clause;
    }

    /** Whether a value went on without its shadow, which any experiment may have suffered from. */
    public boolean losesShadow() {
      return this == LIBRARY || this == POWER || this == SNAPPING;
    }

    @Override
    public String toString() {
      return clause;
    }
  }
}
