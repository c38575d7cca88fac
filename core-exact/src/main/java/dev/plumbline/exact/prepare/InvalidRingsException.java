package dev.plumbline.exact.prepare;

import dev.plumbline.exact.geometry.Position;

/** Thrown for rings that cover some point more than once, or fewer than zero times. */
public final class InvalidRingsException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String fault;
  private final transient Position position;

  InvalidRingsException(String fault, Position position) {
    super(fault, null, false, false);
    this.fault = fault;
    this.position = position;
  }

  /** What is wrong, in a few words. */
  public String fault() {
    return fault;
  }

  /** A point of the rings that touches the part at fault. */
  public Position position() {
    return position;
  }
}
