package dev.plumbline.crosscheck.io.list;

import static dev.plumbline.crosscheck.io.Solved.solve;
import static dev.plumbline.crosscheck.io.list.ListReaderTest.withRings;

import dev.plumbline.crosscheck.io.Inputs;

/** What is added to one variable is one shape. */
class VariablesTest {
  @Inputs(
      """
      Ring a;~a.push_back(P(0, 0));~a.push_back({4, 0});~a.emplace_back(0, 4);
      Ring a, b; a.reserve(3); a.push_back(P(0, 0)); a.push_back(P(4, 0)); a.push_back(P(0, 4));
      a = []; a.append((0, 0)); a.extend([(4, 0), (0, 4)]); print(a)
      const a = [[0, 0]];~a.push([4, 0], [0, 4]);
      Path a{{0, 0}, {4, 0}};~a.push_back({0, 4});
      Polygon a = new Polygon();~a.addPoint(0, 0);~a.addPoint(4, 0);~a.addPoint(0, 4);
      var a = new List<P>(3);~a.Add(new P { X = 0, Y = 0 });~a.Add(new(4, 0));~a.Add(new P(0, 4));
      a.add(0, 0).add(4, 0)~ .add(0, 4);
      a->push_back(P(0, 0));~a->push_back(P(4, 0));~a->push_back(P(0, 4));
      Paths a(1);~a[0] << IntPoint(0, 0) << IntPoint(4, 0)~  << IntPoint(0, 4);~std::cout << a;
      Point a[3];~a[0] = Point(0, 0);~a[2] = Point(0, 4);~a[1] = Point(4, 0);
      a[1].x = 0; a[1].y = 0;~a[2].x = 4; a[2].y = 0;~a[3].y = 4; a[3].x = 0;
      bg::append(a.outer(), point(0, 0));~bg::append(a.outer(), point(4, 0));~bg::append(a.outer(), point(0, 4));
      var a []Point~a = append(a, Point{0, 0})~a = append(a, Point{4, 0}, Point{0, 4})
      Point p(0, 0);~Point q(4, 0);~a.push_back(p);~a.push_back(q);~a.push_back(Point(0, 4));~a.push_back(p);
      a.moveTo(0, 0);~a.lineTo(4, 0);~a.lineTo(0, 4);~a.closePath();
      """)
  void pointsMakeARing(String text) {
    solve(text).givesWithSummary("8", "read 1 shape: 'a' (1 ring, 3 vertices)");
  }

  @Inputs(
      """
      a.push(SHELL);~a.push(HOLE);~b.push(APART); @@ 17
      a.push(SHELL);~b.push(HOLE);~a.push(APART); @ --op difference @ 17
      a.getRings().add(SHELL);~a.getRings().add(HOLE); @ --list nested @ 15
      a.push(SHELL);~A.push(HOLE); @ --op intersection @ 1
      self.a.append(SHELL)~self.b.append(HOLE) @ --op intersection @ 1
      a.push(SHELL);~a.push(HOLE); @ --list shapes --op intersection @ 1
      a.push([(1, 1), (1, 2), (2, 2), (2, 1)]);~a.push(SHELL);~a.push(APART); @ --list nested --fill even-odd @ 17
      s = SHELL~h = HOLE~a.push_back(s);~a.push_back(h); @ --list nested @ 15
      c.AddSubject(SHELL);~c.AddSubject(HOLE);~c.AddClip(HOLE); @ --op intersection @ 0
      a.outer() = SHELL;~a.inners().push_back(HOLE); @@ 15
      a = Polygon(SHELL)~a.add_hole(HOLE) @@ 15
      a.push(SHELL);~a.clear();~a.push(HOLE); @ --op intersection @ 1
      a.push(SHELL);~a = new Paths();~a.push(HOLE); @ --op intersection @ 1
      a = SHELL~a = HOLE @ --op intersection @ 1
      r.addAll(SHELL);~a.add(r);~r.clear();~r.addAll(HOLE);~a.add(r); @ --list nested @ 15
      a.moveTo(0, 0).lineTo(4, 0).lineTo(0, 4);~a.moveTo(1, 1).lineTo(2, 1).lineTo(1, 2); @ --list nested @ 7.5
      xs.add(0); ys.add(0);~xs.add(4); ys.add(0);~xs.add(0); ys.add(4); @@ 8
      a.emplace_back(P(1, 2), S(4, 2), 0);~a.emplace_back(2.5, 3, 6, 2, 90); @ --rbox opencv --op intersection @ 3
      """)
  void ringsMakeAPolygon(String text, String options, String area) {
    solve(withRings(text), options).gives(area);
  }

  @Inputs(
      """
      a.push(HOLE);~a.push(SHELL); @@ --fill even-odd...2 shapes (--list shapes)
      a.push(SHELL);~a.push(HOLE); @ --op intersection @ two readings...--list shapes
      a.push(SHELL);~a.push([9, 9]); @@ -:2: expected a ring, but found a point
      a = SHELL~a.pop()~a.append((0, 5)) @@ -:3: 'a' is added to after 'a.pop()'
      a = SHELL~a.append((w, 5)) @@ 'w' is not a number
      a = SHELL~a[0] = (1, 0) @@ a part of 'a' is changed
      a[0] = P(0, 0);~a[1] = P(4, 0);~a[3] = P(0, 4); @@ some elements of 'a' are not given
      s = SHELL~a = Polygon(s)~a.add_hole(HOLE) @@ holes, but no shell
      a.back().push_back(SHELL); @@ 'back()'...nothing is evaluated
      """)
  void refusesWhatItCannotFollow(String text, String options, String message) {
    solve(withRings(text), options).isRefused(message);
  }
}
