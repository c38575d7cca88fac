package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.Lattice;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.lattice.RingSide;
import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.exact.Point;
import java.util.List;
import java.util.function.Supplier;

/** Recipes that put a vertex or a side exactly on another side, or as close as can be. */
public final class ContactRecipes {
  private static final int CONTACT_TRIES = 16;

  private ContactRecipes() {}

  public static Supplier<List<LatticePoint>> onEdge(CaseDraft draft) {
    Supplier<LatticePoint> free = GridRecipes.spaced(draft);
    return mostlyInContact(
        draft, free, () -> draft.builder.at(contact(draft), oftenOnSides(draft, free)));
  }

  public static Supplier<List<LatticePoint>> offEdge(CaseDraft draft) {
    Supplier<LatticePoint> free =
        draft.random.oneIn(2) ? GridRecipes.spaced(draft) : draft.builder::anywhere;
    return mostlyInContact(
        draft, free, () -> draft.builder.at(draft.earlierSide().pointBeside(draft.random), free));
  }

  /** Where sides may not overlap, they follow each other along one line instead. */
  public static Supplier<List<LatticePoint>> sharedEdges(CaseDraft draft) {
    Supplier<LatticePoint> free = GridRecipes.spaced(draft);
    return mostlyInContact(
        draft, free, () -> draft.builder.on(collinear(draft), oftenOnSides(draft, free)));
  }

  /** A side on an earlier one's line: within it, or running past its end if there is room. */
  private static RingSide collinear(CaseDraft draft) {
    RingSide old = draft.earlierSide();
    boolean past = !draft.maySidesOverlap() || draft.random.oneIn(4);
    for (int tries = 0; past && tries < CONTACT_TRIES; tries++) {
      LatticePoint beyond = old.to().plus(old.to().minus(old.pointOn(draft.random)));
      if (draft.lattice.holds(beyond)) {
        return new RingSide(
            draft.maySidesOverlap() ? draft.builder.part(old).from() : old.to(), beyond);
      }
      old = draft.earlierSide();
    }
    return draft.builder.part(old);
  }

  public static Supplier<List<LatticePoint>> nearParallel(CaseDraft draft) {
    SeededRandom random = draft.random;
    Supplier<LatticePoint> free = draft.builder::anywhere;
    return mostlyInContact(
        draft,
        free,
        () -> {
          RingSide old = draft.earlierSide();
          LatticePoint from = random.oneIn(2) ? old.from() : old.from().plus(random.offset(2));
          LatticePoint to =
              random.oneIn(2) ? old.pointBeside(random) : old.to().plus(random.offset(2));
          return draft.builder.on(new RingSide(from, to), free);
        });
  }

  /** Steep sides crowd a few columns, so that their ranges of x overlap by a step or two. */
  public static Supplier<List<LatticePoint>> nearVertical(CaseDraft draft) {
    SeededRandom random = draft.random;
    long size = draft.lattice.size();
    long columns = GridRecipes.cells(draft);
    long spacing = size / (columns + 1);
    return () -> {
      long x = random.between(1, columns) * spacing + random.between(-1, 1);
      LatticePoint foot = new LatticePoint(x, random.between(0, size));
      long lean = random.oneIn(6) ? 0 : random.magnitude(15);
      long rise = random.between(0, size) - foot.y();
      // With a rise that its lean divides, the side has points for other shapes to stand on.
      rise -= lean > 0 && random.oneIn(2) ? rise % lean : 0;
      LatticePoint head = foot.plus(new LatticePoint(random.sign() * lean, rise));
      return draft.builder.on(
          new RingSide(foot, head), oftenOnSides(draft, draft.builder::anywhere));
    };
  }

  /** Every shape has a side through one point, exactly or very nearly. */
  public static Supplier<List<LatticePoint>> concurrent(CaseDraft draft) {
    SeededRandom random = draft.random;
    long size = draft.lattice.size();
    LatticePoint hub = draft.lattice.middle().plus(random.offset(size / 8));
    // Sides that are halved at one point meet there exactly, even where it is no lattice point.
    LatticePoint twice = hub.times(2).plus(random.offset(1));
    boolean halved = random.oneIn(3);
    return () -> {
      LatticePoint from = hub.plus(random.offset(Math.max(1, size / 3)));
      LatticePoint to;
      if (halved) {
        to = twice.minus(from).plus(random.oneIn(3) ? random.offset(1) : LatticePoint.ZERO);
      } else {
        RingSide onward = new RingSide(hub, hub.times(2).minus(from));
        to = random.oneIn(3) ? onward.to() : onward.pointBeside(random);
      }
      return draft.builder.on(new RingSide(from, to), draft.builder::anywhere);
    };
  }

  public static Supplier<List<LatticePoint>> needles(CaseDraft draft) {
    SeededRandom random = draft.random;
    RingBuilder builder = draft.builder;
    return () -> {
      LatticePoint from = builder.anywhere();
      LatticePoint to = draft.lattice.clamp(from.towards(draft.focus(), 1 + random.share() / 2));
      RingSide spine = builder.slim(from, to);
      if (random.oneIn(3)) {
        return builder.on(spine, () -> spine.pointBeside(random));
      }
      RingSide edge = new RingSide(spine.from(), spine.to().plus(random.offset(2)));
      return builder.on(
          draft.kind.isRectangle() ? spine : edge,
          () -> spine.from().towards(spine.to(), random.share()).plus(random.offset(3)));
    };
  }

  /** Segments and points among ordinary shapes, across them and along their sides. */
  public static Supplier<List<LatticePoint>> zeroArea(CaseDraft draft) {
    SeededRandom random = draft.random;
    Supplier<LatticePoint> free = GridRecipes.spaced(draft);
    return () -> {
      if (random.oneIn(2)) {
        return draft.builder.from(free);
      }
      if (!draft.isEmpty() && random.oneIn(3)) {
        return draft.builder.flat(draft.builder.part(draft.earlierSide()));
      }
      LatticePoint from = free.get();
      return draft.builder.flat(new RingSide(from, random.oneIn(5) ? from : free.get()));
    };
  }

  /** Mostly shapes that touch earlier ones, and now and then a free one for them to touch. */
  static Supplier<List<LatticePoint>> mostlyInContact(
      CaseDraft draft, Supplier<LatticePoint> free, Supplier<List<LatticePoint>> contact) {
    return () ->
        draft.isEmpty() || draft.random.oneIn(8) ? draft.builder.from(free) : contact.get();
  }

  /** A source whose points are as often moved onto an earlier side. */
  private static Supplier<LatticePoint> oftenOnSides(CaseDraft draft, Supplier<LatticePoint> free) {
    return () -> draft.isEmpty() || draft.random.oneIn(2) ? free.get() : contact(draft);
  }

  /**
   * A point on an earlier side. Interpolation in doubles lands exactly on most such points, and
   * then a solver gets them right by luck, so several tries go to finding one that it misses.
   */
  private static LatticePoint contact(CaseDraft draft) {
    LatticePoint best = draft.earlierSide().from();
    for (int tries = draft.random.oneIn(4) ? 1 : CONTACT_TRIES; tries > 0; tries--) {
      RingSide side = draft.earlierSide();
      if (side.vector().strides() > 1) {
        best = side.pointOn(draft.random);
        if (isMissed(best, side.rightwards(), draft.lattice)) {
          break;
        }
      }
    }
    return best;
  }

  private static boolean isMissed(LatticePoint point, RingSide side, Lattice lattice) {
    double share = (double) point.minus(side.from()).strides() / (double) side.vector().strides();
    Point from = lattice.placement().apply(side.from());
    Point to = lattice.placement().apply(side.to());
    Point exact = lattice.placement().apply(point);
    return from.doubleX() + share * (to.doubleX() - from.doubleX()) != exact.doubleX()
        || from.doubleY() + share * (to.doubleY() - from.doubleY()) != exact.doubleY();
  }
}
