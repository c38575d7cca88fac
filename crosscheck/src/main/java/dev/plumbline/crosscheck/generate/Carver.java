package dev.plumbline.crosscheck.generate;

import java.util.ArrayList;
import java.util.List;

/**
 * Turns a convex ring into a polygon with dents and holes. Seen from a dot inside, each side spans
 * a sector. A dent or a hole stays within its own sector, so the polygon is always valid.
 */
final class Carver {
  private final Dice dice;
  private final boolean holes;

  Carver(Dice dice, boolean holes) {
    this.dice = dice;
    this.holes = holes;
  }

  /** The shell, then the holes. Half of the sides survive, and so does the spared dot's sector. */
  List<List<Dot>> carve(List<Dot> ring, Dot spared) {
    Dot centre = Rings.within(ring, dice);
    if (!Rings.surrounds(ring, centre)) {
      return List.of(ring);
    }
    List<Dot> shell = new ArrayList<>();
    List<List<Dot>> rings = new ArrayList<>(List.of(shell));
    for (Side side : Side.of(ring)) {
      shell.add(side.from());
      List<Dot> sector = List.of(side.from(), side.to(), centre);
      Dot deep = Rings.within(sector, dice);
      if (Rings.surrounds(sector, spared) || !Rings.surrounds(sector, deep)) {
        continue;
      }
      if (dice.oneIn(2)) {
        shell.add(deep);
      } else if (holes && dice.oneIn(2)) {
        addHole(sector, deep, rings);
      } else if (dice.oneIn(4) && side.vector().strides() > 1) {
        shell.add(side.dotOn(dice));
      }
    }
    return rings;
  }

  /** The sector shrunk towards a dot. It may keep one corner, and so touch the shell there. */
  private void addHole(List<Dot> sector, Dot deep, List<List<Dot>> rings) {
    List<Dot> hole = new ArrayList<>();
    for (Dot corner : sector) {
      hole.add(deep.towards(corner, 0.3 + 0.6 * dice.share()));
    }
    if (hole.stream().allMatch(dot -> Rings.surrounds(sector, dot))) {
      if (dice.oneIn(4)) {
        hole.set(0, sector.get(0));
      }
      if (!Rings.isFlat(hole)) {
        rings.add(hole);
      }
    }
  }
}
