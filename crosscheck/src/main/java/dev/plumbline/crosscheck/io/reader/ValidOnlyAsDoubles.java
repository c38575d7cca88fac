package dev.plumbline.crosscheck.io.reader;

import dev.plumbline.crosscheck.model.Refusal;

/**
 * The refusal of a polygon that crosses itself as decimals, but not as the nearest doubles. A
 * program most likely printed it from those doubles, and they are what was meant.
 */
public final class ValidOnlyAsDoubles extends Refusal {
  private static final long serialVersionUID = 1;

  private final String fault;

  ValidOnlyAsDoubles(String fault) {
    super(fault + "; it is valid as doubles, so give --as-double");
    this.fault = fault;
  }

  /** The file, the shape and what is wrong with it, without the advice. */
  public String fault() {
    return fault;
  }
}
