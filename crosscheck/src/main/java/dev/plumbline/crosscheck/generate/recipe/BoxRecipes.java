package dev.plumbline.crosscheck.generate.recipe;

import dev.plumbline.crosscheck.generate.lattice.SeededRandom;
import dev.plumbline.crosscheck.generate.recipe.BoxDraft.Box;

/**
 * Recipes for rotated boxes. Each proposes the next box, from one drawn earlier if there is one.
 */
public final class BoxRecipes {
  private BoxRecipes() {}

  /** A box of about the same size, whose centre lies in the earlier one. */
  public static Box overlapping(BoxDraft draft) {
    if (draft.isEmpty()) {
      return draft.anywhere();
    }
    SeededRandom random = draft.random;
    Box at = anywhereIn(draft.earlier(), draft);
    double width = at.width() * (0.5 + random.share());
    return new Box(at.x(), at.y(), width, at.height() * (0.5 + random.share()), draft.anyAngle());
  }

  /** The same box again, with some numbers a hair off, and perhaps written another way. */
  public static Box twin(BoxDraft draft) {
    if (draft.isEmpty()) {
      return draft.anywhere();
    }
    SeededRandom random = draft.random;
    Box box = draft.earlier();
    double[] numbers = box.numbers();
    double share = random.oneIn(2) ? 0 : StrictMath.pow(10, -random.between(2, 9));
    for (int i = 0; i < numbers.length; i++) {
      double scale = i == numbers.length - 1 ? draft.convention.quarterTurn() : box.width();
      double hair = Math.max(share * scale, draft.step(numbers[i] == 0 ? scale : numbers[i]));
      numbers[i] += random.oneIn(2) ? random.between(-3, 3) * hair : 0;
    }
    return rewritten(Box.of(numbers), draft);
  }

  /** A box with a side on the line of an earlier box's side, or with a corner on that side. */
  public static Box abutting(BoxDraft draft) {
    if (draft.isEmpty()) {
      return draft.anywhere();
    }
    SeededRandom random = draft.random;
    Box box = rewritten(draft.earlier(), draft);
    double width = box.width() * (random.oneIn(2) ? 1 : 0.2 + random.share());
    double height = box.height() * (random.oneIn(2) ? 1 : 0.2 + random.share());
    double turn = random.oneIn(4) ? draft.anyAngle() : 0;
    double radians = draft.convention.radians(turn);
    double depth =
        width * Math.abs(StrictMath.cos(radians)) + height * Math.abs(StrictMath.sin(radians));
    double along = (box.width() + (random.oneIn(4) ? depth : -depth)) / 2;
    double across =
        random.oneIn(3) ? (box.height() - height) / 2 : box.height() * (random.share() - 0.5);
    Box at = moved(box, along, across, draft);
    return rewritten(new Box(at.x(), at.y(), width, height, box.angle() + turn), draft);
  }

  /** A very thin box, across an earlier one or almost along it. */
  public static Box needle(BoxDraft draft) {
    SeededRandom random = draft.random;
    Box at = draft.isEmpty() ? draft.anywhere() : anywhereIn(draft.earlier(), draft);
    double length = Math.max(at.width(), at.height()) * (0.5 + random.share());
    double thinness = (1 + random.share()) * StrictMath.pow(10, -random.between(2, 7));
    double height = Math.max(length * thinness, draft.step(0));
    double slant = 4 * thinness * (random.share() - 0.5) * draft.convention.quarterTurn();
    double angle = random.oneIn(2) ? at.angle() + slant : draft.anyAngle();
    return new Box(at.x(), at.y(), length, height, angle);
  }

  /** A twin or a neighbour of one of a sample's boxes. */
  public static Box derived(BoxDraft draft) {
    return draft.random.oneIn(2) ? twin(draft) : abutting(draft);
  }

  /** Half the time, the same rectangle by other numbers: turned, with its sides swapped to suit. */
  private static Box rewritten(Box box, BoxDraft draft) {
    int quarters = draft.random.oneIn(2) ? 0 : draft.random.between(-2, 2);
    double angle = box.angle() + quarters * draft.convention.quarterTurn();
    return quarters % 2 == 0
        ? new Box(box.x(), box.y(), box.width(), box.height(), angle)
        : new Box(box.x(), box.y(), box.height(), box.width(), angle);
  }

  private static Box anywhereIn(Box box, BoxDraft draft) {
    double along = box.width() * (draft.random.share() - 0.5);
    return moved(box, along, box.height() * (draft.random.share() - 0.5), draft);
  }

  /** The box, moved along its own two axes. */
  private static Box moved(Box box, double along, double across, BoxDraft draft) {
    double cos = StrictMath.cos(draft.convention.radians(box.angle()));
    double sin = StrictMath.sin(draft.convention.radians(box.angle()));
    return new Box(
        box.x() + along * cos - across * sin,
        box.y() + along * sin + across * cos,
        box.width(),
        box.height(),
        box.angle());
  }
}
