package dev.plumbline.crosscheck.io.reader;

/** The two axes of a mesh that become x and y. */
public enum Projection {
  XY,
  XZ,
  YZ;

  /** The axis that becomes x, counted from 0. */
  public int across() {
    return this == YZ ? 1 : 0;
  }

  /** The axis that becomes y. */
  public int up() {
    return this == XY ? 1 : 2;
  }

  /** The axis that is dropped. */
  public int depth() {
    return 3 - across() - up();
  }
}
