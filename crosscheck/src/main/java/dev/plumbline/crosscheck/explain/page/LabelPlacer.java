package dev.plumbline.crosscheck.explain.page;

import java.util.ArrayList;
import java.util.List;

/** Draws the names of vertices and edges, and keeps them off each other. */
final class LabelPlacer {
  private static final int DISTANCE = 22;
  private static final int TURNS = 8;
  private static final int WIDTH = 22;
  private static final int HEIGHT = 15;

  private final Markup svg;
  private final List<double[]> taken = new ArrayList<>();

  LabelPlacer(Markup svg) {
    this.svg = svg;
  }

  /** Puts the name in the direction of the angle, or as near to that as there is room. */
  void put(String name, double x, double y, double angle) {
    double[] place = {x, y};
    for (int turn = 0; turn < TURNS; turn++) {
      int eighths = (turn + 1) / 2 * (turn % 2 == 0 ? -1 : 1);
      double direction = angle + eighths * 2 * Math.PI / TURNS;
      place[0] = x + DISTANCE * StrictMath.cos(direction);
      place[1] = y + DISTANCE * StrictMath.sin(direction);
      if (isFree(place, WIDTH)) {
        break;
      }
    }
    taken.add(place);
    svg.circle("vertex", x, y, 3).label("name", place[0], place[1], name);
  }

  /** Puts the name beside a line, as near to its first end as there is room. */
  void putAlong(String name, double x1, double y1, double x2, double y2) {
    double length = StrictMath.hypot(x2 - x1, y2 - y1);
    double dx = (x2 - x1) / length;
    double dy = (y2 - y1) / length;
    double aside = HEIGHT + WIDTH * Math.abs(dy); // Text is wider than it is high.
    for (int along = 3 * DISTANCE; along < length - DISTANCE; along += HEIGHT) {
      double[] place = {x1 + dx * along - dy * aside, y1 + dy * along + dx * aside};
      if (isFree(place, 3 * WIDTH)) {
        taken.add(place);
        svg.label("name faint", place[0], place[1], name);
        return;
      }
    }
  }

  private boolean isFree(double[] place, int width) {
    return taken.stream()
        .noneMatch(t -> Math.abs(t[0] - place[0]) < width && Math.abs(t[1] - place[1]) < HEIGHT);
  }
}
