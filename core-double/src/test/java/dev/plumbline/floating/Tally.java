package dev.plumbline.floating;

import dev.plumbline.floating.internal.Observer;
import dev.plumbline.floating.internal.Question;
import java.util.ArrayList;
import java.util.List;

/** An observer that lists the questions, and changes nothing. */
class Tally implements Observer {
  final List<Question> asked = new ArrayList<>();

  @Override
  public int decide(Question question, double value, double tolerance, int sign, Point... points) {
    asked.add(question);
    return sign;
  }

  @Override
  public void built(Point point, Recipe recipe, Point... from) {}

  @Override
  public void counted(Point a, Point b, double from, double to) {}
}
