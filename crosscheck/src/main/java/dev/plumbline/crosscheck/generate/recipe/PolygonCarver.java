package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.ConvexRings;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import java.util.ArrayList;
import java.util.List;

/**
 * Turns a convex ring into a polygon with dents and holes. Seen from a point inside, each side
 * spans a sector. A dent or a hole stays within its own sector, so the polygon is always valid.
 *
 * @param most no vertex is added beyond so many
 */
record PolygonCarver(SeededRandom random, boolean holes, int most) {

  /**
   * The shell, then the holes. Half of the sides survive, and so does the spared point's sector.
   */
  List<List<LatticePoint>> carve(List<LatticePoint> ring, LatticePoint spared) {
    LatticePoint centre = ConvexRings.within(ring, random);
    if (!ConvexRings.surrounds(ring, centre)) {
      return List.of(ring);
    }
    List<LatticePoint> shell = new ArrayList<>();
    List<List<LatticePoint>> rings = new ArrayList<>(List.of(shell));
    int corners = 0;
    for (RingSide side : RingSide.of(ring)) {
      shell.add(side.from());
      corners++;
      int room = most - ring.size() - (shell.size() - corners) - 3 * (rings.size() - 1);
      List<LatticePoint> sector = List.of(side.from(), side.to(), centre);
      LatticePoint deep = ConvexRings.within(sector, random);
      if (room < 1
          || ConvexRings.surrounds(sector, spared)
          || !ConvexRings.surrounds(sector, deep)) {
        continue;
      }
      if (random.oneIn(2)) {
        shell.add(deep);
      } else if (holes && room >= 3 && random.oneIn(2)) {
        addHole(sector, deep, rings);
      } else if (random.oneIn(4) && side.vector().strides() > 1) {
        shell.add(side.pointOn(random));
      }
    }
    return rings;
  }

  /** The sector shrunk towards a point. It may keep one corner, and so touch the shell there. */
  private void addHole(
      List<LatticePoint> sector, LatticePoint deep, List<List<LatticePoint>> rings) {
    List<LatticePoint> hole = new ArrayList<>();
    for (LatticePoint corner : sector) {
      hole.add(deep.towards(corner, 0.3 + 0.6 * random.share()));
    }
    if (hole.stream().allMatch(point -> ConvexRings.surrounds(sector, point))) {
      if (random.oneIn(4)) {
        hole.set(0, sector.get(0));
      }
      if (!ConvexRings.isFlat(hole)) {
        rings.add(hole);
      }
    }
  }
}
