package dev.plumbline.floating.geometry;

/**
 * A polygon as the algorithms see it. A shape is a list of these. The arrays are never changed.
 *
 * @param written the rings as they were given, the shell first
 * @param rings the true boundary: every edge has the inside on its left and the outside on its
 *     right, and no two edges overlap. A polygon of zero area has no rings.
 * @param convex whether it is one ring that has an area, and neither a dent nor a spike
 */
@SuppressWarnings("ArrayRecordComponent") // Outlines are never compared, and lists cost memory.
public record Outline(Position[][] written, Position[][] rings, boolean convex) {
  /** The rings as given, but directed so that the inside is on their left. */
  public Position[][] directed() {
    return Ring.shellAndHoles(written);
  }

  public boolean hasArea() {
    return rings.length > 0;
  }
}
