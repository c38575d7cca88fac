package dev.plumbline.crosscheck;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * The area of a union of triangles, as a sum over the uncovered parts of their edges. It uses none
 * of Plumbline, and is right, since its signs are exact, until a fault is planted.
 */
record PlantedSolver(Set<Fault> faults) {
  private static final MathContext WIDE = new MathContext(80);
  private static final BigDecimal EPS = new BigDecimal("1e-9");

  enum Fault {
    ASSUMES_COUNTER_CLOCKWISE,
    KEEPS_FLAT_TRIANGLES,
    COUNTS_A_SHARED_EDGE_TWICE,
    DROPS_A_SHARED_EDGE_TWICE,
    CONFUSES_OPPOSITE_EDGES,
    SIGNS_BY_EPS,
    READS_FLOATS,
    OVERFLOWS_A_LONG,
    MISSES_CONTAINMENT,
    SUMS_IN_DOUBLES,
    DIVIDES_BY_WIDTH,
    HAS_ROOM_FOR_SEVEN
  }

  private record Dot(BigDecimal x, BigDecimal y) {}

  private record Range(BigDecimal from, BigDecimal to) {}

  double unionArea(double[][] rows) {
    if (rows.length > 7 && faults.contains(Fault.HAS_ROOM_FOR_SEVEN)) {
      throw new ArrayIndexOutOfBoundsException(7);
    }
    List<List<Dot>> triangles = triangles(rows);
    BigDecimal twice = BigDecimal.ZERO;
    for (int i = 0; i < triangles.size(); i++) {
      for (int corner = 0; corner < 3; corner++) {
        Dot a = triangles.get(i).get(corner);
        Dot b = triangles.get(i).get((corner + 1) % 3);
        if (a.x.compareTo(b.x) == 0 && faults.contains(Fault.DIVIDES_BY_WIDTH)) {
          return Double.NaN;
        }
        List<Range> covered = new ArrayList<>();
        for (int j = 0; j < triangles.size(); j++) {
          if (j != i) {
            inside(a, b, triangles.get(j), j < i).ifPresent(covered::add);
          }
        }
        BigDecimal term = a.x.multiply(b.y).subtract(a.y.multiply(b.x)).multiply(free(covered));
        twice =
            twice.add(term, faults.contains(Fault.SUMS_IN_DOUBLES) ? MathContext.DECIMAL64 : WIDE);
      }
    }
    return twice.doubleValue() / 2;
  }

  private List<List<Dot>> triangles(double[][] rows) {
    List<List<Dot>> triangles = new ArrayList<>();
    for (double[] row : rows) {
      List<Dot> dots = new ArrayList<>();
      for (int i = 0; i < row.length; i += 2) {
        dots.add(new Dot(read(row[i]), read(row[i + 1])));
      }
      int winding = turn(dots.get(0), dots.get(1), dots.get(2)).signum();
      if (winding < 0 && !faults.contains(Fault.ASSUMES_COUNTER_CLOCKWISE)) {
        Collections.reverse(dots);
      }
      if (winding != 0 || faults.contains(Fault.KEEPS_FLAT_TRIANGLES)) {
        triangles.add(dots);
      }
    }
    return triangles;
  }

  private BigDecimal read(double value) {
    return new BigDecimal(faults.contains(Fault.READS_FLOATS) ? (float) value : value);
  }

  /** The shares of the way from a to b at which the edge is inside the triangle. */
  private Optional<Range> inside(Dot a, Dot b, List<Dot> triangle, boolean earlier) {
    BigDecimal from = BigDecimal.ZERO;
    BigDecimal to = BigDecimal.ONE;
    boolean met = false;
    for (int corner = 0; corner < 3; corner++) {
      Dot p = triangle.get(corner);
      Dot q = triangle.get((corner + 1) % 3);
      BigDecimal start = turn(p, q, a);
      BigDecimal end = turn(p, q, b);
      met |= start.signum() * end.signum() <= 0;
      if (start.signum() == 0 && end.signum() == 0) {
        if (!losesTie(a, b, p, q, earlier)) {
          return Optional.empty();
        }
      } else if (start.signum() <= 0 && end.signum() <= 0) {
        return Optional.empty();
      } else if (start.signum() < 0) {
        from = from.max(start.divide(start.subtract(end), WIDE));
      } else if (end.signum() < 0) {
        to = to.min(start.divide(start.subtract(end), WIDE));
      }
    }
    boolean missed = !met && faults.contains(Fault.MISSES_CONTAINMENT);
    return from.compareTo(to) < 0 && !missed ? Optional.of(new Range(from, to)) : Optional.empty();
  }

  /** Of two edges that run the same way one counts. Two that run opposite ways cancel. */
  private boolean losesTie(Dot a, Dot b, Dot p, Dot q, boolean earlier) {
    BigDecimal along =
        b.x
            .subtract(a.x)
            .multiply(q.x.subtract(p.x))
            .add(b.y.subtract(a.y).multiply(q.y.subtract(p.y)));
    if (along.signum() < 0 && !faults.contains(Fault.CONFUSES_OPPOSITE_EDGES)) {
      return false;
    }
    return faults.contains(Fault.DROPS_A_SHARED_EDGE_TWICE)
        || (earlier && !faults.contains(Fault.COUNTS_A_SHARED_EDGE_TWICE));
  }

  private static BigDecimal free(List<Range> covered) {
    covered.sort(Comparator.comparing(Range::from));
    BigDecimal free = BigDecimal.ONE;
    BigDecimal reached = BigDecimal.ZERO;
    for (Range range : covered) {
      free = free.subtract(range.to.max(reached).subtract(range.from.max(reached)));
      reached = reached.max(range.to);
    }
    return free;
  }

  private BigDecimal turn(Dot a, Dot b, Dot c) {
    BigDecimal turn =
        b.x
            .subtract(a.x)
            .multiply(c.y.subtract(a.y))
            .subtract(b.y.subtract(a.y).multiply(c.x.subtract(a.x)));
    if (faults.contains(Fault.OVERFLOWS_A_LONG) && turn.scale() == 0) {
      return BigDecimal.valueOf(turn.longValue());
    }
    boolean small = faults.contains(Fault.SIGNS_BY_EPS) && turn.abs().compareTo(EPS) < 0;
    return small ? BigDecimal.ZERO : turn;
  }
}
