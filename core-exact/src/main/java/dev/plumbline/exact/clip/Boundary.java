package dev.plumbline.exact.clip;

import dev.plumbline.exact.geometry.Measure;
import dev.plumbline.exact.geometry.Position;
import dev.plumbline.exact.number.Terms;
import java.util.List;
import java.util.Locale;

/** The boundary of a result, as directed pieces of edges. */
sealed interface Boundary permits WholeRings, ClippedEdges {
  /** What the pieces add to a measure. */
  Terms terms(Measure measure);

  /**
   * The start and the end of each piece in turn, directed so that the result is on its left.
   *
   * @throws ArithmeticException as soon as there are more pieces than a limit
   */
  List<Position> ends(int mostPieces);

  static void requireAtMost(int mostPieces, long pieces) {
    if (pieces > mostPieces) {
      throw new ArithmeticException(
          String.format(Locale.ROOT, "the result is over the limit of %,d edges", mostPieces));
    }
  }
}
