package dev.plumbline.crosscheck.io.list;

/**
 * A piece of program text.
 *
 * @param start the offset of its first byte
 * @param end the offset after its last
 * @param startsLine whether it is the first on its line
 */
record Token(Kind kind, int start, int end, boolean startsLine) {
  enum Kind {
    OPEN,
    CLOSE,
    NUMBER,
    /** A name with all that is joined to it, such as {@code std::vector<Point>} or {@code vec!}. */
    WORD,
    STRING,
    COMMA,
    SEMICOLON,
    COLON,
    /** {@code =}, {@code :=} or {@code <-}. */
    EQUALS,
    /** {@code <<}. */
    STREAM,
    /** An operator, an ellipsis, or a string or comment without its end. */
    OTHER,
    END
  }

  boolean is(Kind other) {
    return kind == other;
  }

  /** Whether it is of a kind, and on the line of the token before it. */
  boolean continues(Kind other) {
    return kind == other && !startsLine;
  }

  /** By how much it changes the depth of brackets. */
  int nesting() {
    return kind == Kind.OPEN ? 1 : kind == Kind.CLOSE ? -1 : 0;
  }

  boolean isName() {
    return kind == Kind.WORD || kind == Kind.STRING;
  }

  /** Whether it makes a label of what stands before it. */
  boolean endsLabel() {
    return kind == Kind.COLON || kind == Kind.EQUALS;
  }
}
