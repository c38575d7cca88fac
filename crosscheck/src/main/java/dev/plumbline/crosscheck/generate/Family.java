package dev.plumbline.crosscheck.generate;

import dev.plumbline.crosscheck.generate.lattice.Lattice;
import dev.plumbline.crosscheck.generate.lattice.LatticeChooser;
import dev.plumbline.crosscheck.generate.lattice.LatticePoint;
import dev.plumbline.crosscheck.generate.limits.Kind;
import dev.plumbline.crosscheck.generate.limits.Limits;
import dev.plumbline.crosscheck.generate.limits.Limits.Rule;
import dev.plumbline.crosscheck.generate.recipe.BoxDraft;
import dev.plumbline.crosscheck.generate.recipe.BoxRecipes;
import dev.plumbline.crosscheck.generate.recipe.CaseDraft;
import dev.plumbline.crosscheck.generate.recipe.CellGrid;
import dev.plumbline.crosscheck.generate.recipe.CellRecipes;
import dev.plumbline.crosscheck.generate.recipe.ContactRecipes;
import dev.plumbline.crosscheck.generate.recipe.GridRecipes;
import dev.plumbline.crosscheck.generate.recipe.HairlineRecipes;
import dev.plumbline.crosscheck.generate.recipe.PatternRecipes;
import dev.plumbline.crosscheck.generate.recipe.RoundingRecipes;
import dev.plumbline.crosscheck.model.Refusal;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;

/** A way to make cases, aimed at one weakness of floating-point solvers. */
public enum Family {
  UNIFORM("Random vertices: plain errors of logic, and a baseline for the other families."),
  SMALL_GRID("Vertices on a grid a few units wide: exact ties of every sort at once."),
  NUDGED_GRID("A scaled grid, nudged by 1: ties that rounding makes or breaks."),
  NEAR_EPS("A small grid, nudged by about 1e-9: comparisons that contradict each other."),
  ULPS("A grid of doubles, nudged by a few ulps: signs that rounding gets wrong."),
  ON_EDGE("A vertex exactly on an edge: contacts that are missed, or counted twice."),
  OFF_EDGE("A vertex a hair off an edge: contacts that are invented."),
  SHARED_EDGES("Edges shared wholly or in part, facing either way: boundary lost or doubled."),
  NEAR_PARALLEL("Edges at the least of angles: crossings computed far from their place."),
  NEAR_VERTICAL("Edges that are almost vertical: huge slopes, and stripes of no width."),
  CONCURRENT("Three or more edges through almost one point: crossings in an impossible order."),
  NEEDLES("Long, thin shapes: areas that cancel, and winding judged wrongly."),
  ZERO_AREA("Segments and points among the shapes: division by zero, and a broken balance."),
  DUPLICATES("One shape several times, from any vertex and either way round: bad tie-breaking."),
  NESTED("Shapes inside others, often touching them: containment without a crossing."),
  FAN("Slices around one vertex: many edges that end at one point."),
  MESH("Cells that tile the plane, with gaps: inner edges that must cancel, and holes."),
  TINY("Shapes 1e-3 across and far less: an absolute eps that swallows them."),
  HUGE("The greatest coordinates: overflow, and an eps below the rounding error."),
  FAR("Small shapes far from the origin: digits lost to cancellation."),
  ROTATED("Rotated rectangles that nearly line up: the boxes of object detection."),
  TOUCHING("Convex shapes that touch or nearly coincide: regions that shrink to nothing."),
  INTERPOLATED("A vertex put on an edge in doubles: a contact that is off by a rounding error."),
  WALLS("Neighbours whose wall differs by ulps, or by a vertex: gaps and overlaps that invert."),
  SHORT_EDGES("A shared vertex that comes twice, a hair apart: edges that have no direction."),
  FED_BACK("A rounded result as an operand, beside its source: edges that all but coincide."),
  REPROJECTED("A copy that was rotated, or went to another frame and back: crossings everywhere."),
  SLIVERS("A corner computed on the opposite side, and cuts across: a triangle turned inside out."),
  HAIRLINE_HOLES("Such a sliver as a hole, and cuts across it: the inside taken for the outside."),
  SPIKES("Spikes and gores of almost no width, and cuts across them: rings that collapse."),
  TOUCHING_RINGS("Holes and parts that touch at points: rings joined or nested wrongly."),
  RECTILINEAR("Upright cells whose lines agree, or all but: level edges, and holes that close."),
  FLOAT32("Computed contacts in float32: the same faults in single precision."),
  CELLS(
      "Sets of cells of a small grid, whole or in bars: rooms, islands and parts nested wrongly."),
  STARS("Shapes turned about one centre: the most crossings, and arrays too short for them."),
  ANY_BOXES("Rotated boxes that overlap at random: a baseline for the next three."),
  TWIN_BOXES("One box twice, all but equal or written another way: corners that crowd."),
  ABUTTING_BOXES("Boxes that share an edge or touch one, inside or out: crossings of parallels."),
  NEEDLE_BOXES("Boxes up to ten million times as long as wide: areas that cancel."),
  DERIVED("The search: earlier cases and your own (--from), changed by a few moves.");

  private final String description;

  Family(String description) {
    this.description = description;
  }

  /**
   * The family with this name.
   *
   * @throws Refusal if there is none
   */
  public static Family named(String name) {
    for (Family family : values()) {
      if (family.toString().equalsIgnoreCase(name)) {
        return family;
      }
    }
    String names = Arrays.stream(values()).map(Family::toString).collect(Collectors.joining(", "));
    throw new Refusal("there is no family '" + name + "'; choose from " + names);
  }

  /** One line on what the cases look like, and what they provoke. */
  public String description() {
    return description;
  }

  boolean needsPolygons() {
    return this == HAIRLINE_HOLES || this == SPIKES || this == TOUCHING_RINGS;
  }

  /** Whether it makes rotated boxes, which have recipes of their own. */
  boolean makesBoxes() {
    return EnumSet.of(ANY_BOXES, TWIN_BOXES, ABUTTING_BOXES, NEEDLE_BOXES).contains(this);
  }

  /** Whether its points are computed, and then rounded to doubles or to the integers. */
  private boolean isRounded() {
    return needsPolygons()
        || EnumSet.of(INTERPOLATED, WALLS, SHORT_EDGES, FED_BACK, REPROJECTED, SLIVERS, RECTILINEAR)
            .contains(this);
  }

  /** The limit that forbids the very thing that this family is about, if there is one. */
  Optional<String> conflict(Limits limits) {
    if (this != DERIVED && makesBoxes() != limits.boxes().isPresent()) {
      return Optional.of(makesBoxes() ? "it needs --rbox" : "it makes no boxes, as --rbox needs");
    }
    Kind kind = limits.kind().orElse(Kind.TRIANGLE);
    if (needsPolygons() && kind != Kind.POLYGON) {
      return Optional.of("it needs --kind polygon");
    }
    if (isRounded() && this != RECTILINEAR && kind.isRectangle()) {
      return Optional.of("rounding its corners would spoil a rectangle; use --kind convex");
    }
    if (kind == Kind.UPRIGHT
        && EnumSet.of(NEAR_PARALLEL, NEAR_VERTICAL, CONCURRENT, ROTATED).contains(this)) {
      return Optional.of("it needs slanted sides, which --kind upright forbids");
    }
    if ((this == HAIRLINE_HOLES || this == TOUCHING_RINGS) && limits.has(Rule.NO_HOLES)) {
      return Optional.of("it needs holes, which only WKT and GeoJSON can hold");
    }
    if (this == FLOAT32 && !LatticeChooser.holdsFloats(limits)) {
      return Optional.of("--range holds too few floats");
    }
    if (EnumSet.of(NEAR_EPS, ULPS, TINY, FLOAT32).contains(this) && limits.has(Rule.INTEGER)) {
      return Optional.of("--integer and --step leave no room for such small steps");
    }
    if (this == ULPS && !LatticeChooser.holdsDoubles(limits)) {
      return Optional.of("--range holds too few doubles");
    }
    if (this == ZERO_AREA && limits.has(Rule.NO_FLAT)) {
      return Optional.of(
          "--no-flat forbids shapes of zero area, as --winding and --no-flat-corners do");
    }
    if (this == ZERO_AREA && limits.minSize().filter(least -> least.signum() > 0).isPresent()) {
      return Optional.of("--min-size forbids shapes of zero area");
    }
    if (this == ZERO_AREA && limits.has(Rule.NO_SHARED_SIDES)) {
      return Optional.of("the sides of a flat shape overlap, which --no-shared-sides forbids");
    }
    return Optional.empty();
  }

  Lattice lattice(LatticeChooser choices) {
    return switch (this) {
      case SMALL_GRID, CELLS -> choices.small();
      case NEAR_EPS -> choices.nearEps();
      case ULPS -> choices.ulps();
      case TINY -> choices.tiny();
      case HUGE -> choices.huge();
      case FAR -> choices.far();
      case OFF_EDGE, NEAR_PARALLEL, NEAR_VERTICAL, CONCURRENT, NEEDLES, ROTATED, TOUCHING ->
          choices.plainOrFine();
      case FLOAT32 -> choices.floats();
      default -> isRounded() ? choices.computed() : choices.plain();
    };
  }

  /** What proposes the shapes of one case. */
  Supplier<List<LatticePoint>> recipe(CaseDraft draft) {
    return switch (this) {
      case UNIFORM -> GridRecipes.uniform(draft);
      case SMALL_GRID -> GridRecipes.small(draft);
      case NUDGED_GRID -> GridRecipes.nudged(draft);
      case NEAR_EPS, ULPS -> GridRecipes.nudgedFurther(draft);
      case ON_EDGE -> ContactRecipes.onEdge(draft);
      case OFF_EDGE -> ContactRecipes.offEdge(draft);
      case SHARED_EDGES -> ContactRecipes.sharedEdges(draft);
      case NEAR_PARALLEL -> ContactRecipes.nearParallel(draft);
      case NEAR_VERTICAL -> ContactRecipes.nearVertical(draft);
      case CONCURRENT -> ContactRecipes.concurrent(draft);
      case NEEDLES -> ContactRecipes.needles(draft);
      case ZERO_AREA -> ContactRecipes.zeroArea(draft);
      case DUPLICATES -> PatternRecipes.duplicates(draft);
      case NESTED -> PatternRecipes.nested(draft);
      case FAN -> PatternRecipes.fan(draft);
      case MESH -> PatternRecipes.mesh(draft);
      case TINY, HUGE, FAR -> PatternRecipes.any(draft);
      case ROTATED -> PatternRecipes.rotated(draft);
      case TOUCHING -> PatternRecipes.touching(draft);
      case INTERPOLATED -> RoundingRecipes.interpolated(draft);
      case WALLS -> RoundingRecipes.walls(draft);
      case SHORT_EDGES -> RoundingRecipes.shortEdges(draft);
      case FED_BACK -> RoundingRecipes.fedBack(draft);
      case REPROJECTED -> RoundingRecipes.reprojected(draft);
      case SLIVERS -> HairlineRecipes.slivers(draft);
      case HAIRLINE_HOLES -> HairlineRecipes.holes(draft);
      case SPIKES -> HairlineRecipes.spikes(draft);
      case TOUCHING_RINGS -> CellRecipes.touchingRings(draft);
      case RECTILINEAR -> CellRecipes.rectilinear(draft);
      case FLOAT32 -> RoundingRecipes.any(draft);
      case CELLS -> CellGrid.recipe(draft);
      case STARS -> PatternRecipes.stars(draft);
      default -> throw new IllegalStateException(this + " is not drawn on a lattice");
    };
  }

  /** What proposes the boxes of one case. */
  Supplier<BoxDraft.Box> recipe(BoxDraft draft) {
    return switch (this) {
      case ANY_BOXES -> () -> BoxRecipes.overlapping(draft);
      case TWIN_BOXES -> () -> BoxRecipes.twin(draft);
      case ABUTTING_BOXES -> () -> BoxRecipes.abutting(draft);
      case NEEDLE_BOXES -> () -> BoxRecipes.needle(draft);
      default -> throw new IllegalStateException(this + " makes no boxes");
    };
  }

  /** The name on the command line and in reports. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
