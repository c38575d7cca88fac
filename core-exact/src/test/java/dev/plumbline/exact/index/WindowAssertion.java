package dev.plumbline.exact.index;

import static org.assertj.core.api.Assertions.assertThat;

import dev.plumbline.exact.geometry.Cut;
import dev.plumbline.exact.geometry.Predicates;
import dev.plumbline.exact.geometry.Vertices;

/** Lets the tests of the predicates look at a query's windows. */
public final class WindowAssertion {
  private WindowAssertion() {}

  /** The smallest window must still touch the smallest box, where both hold one true point. */
  public static void assertHolds(Predicates predicates, Cut cut, Vertices point) {
    SegmentQuery query = new SegmentQuery(predicates);
    query.aim(0, 1);
    query.narrow(cut, cut);
    Boxes box = new Boxes(1);
    box.start(0, point.x(0), point.y(0));
    assertThat(query.mayTouch(box, 0)).isTrue();
  }
}
