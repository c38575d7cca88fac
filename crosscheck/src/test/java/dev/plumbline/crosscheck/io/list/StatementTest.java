package dev.plumbline.crosscheck.io.list;

import static dev.plumbline.crosscheck.io.Solved.solve;
import static dev.plumbline.crosscheck.io.list.ListReaderTest.withRings;

import dev.plumbline.crosscheck.io.Inputs;

/** A statement without coordinates stops no read, and one with any is never passed over. */
class StatementTest {
  @Inputs(
      """
      print(a.area, b.area,~      a.union(b).area)
      print("%.2f of %d" % (a.area, n))
      print(f"{a.area:.3f}", round(b.area, 2), "-" * 40)
      printf("%.17g %5.2f", area, 100 * r[0][1]);
      std::cout << std::setprecision(17) << area~  << std::endl;
      using Point = std::pair<double, double>;
      using P = bg::model::point<double, 2, bg::cs::cartesian>;
      using System.Collections.Generic;~using static System.Math;
      import os, sys~from geo import (Point,~  Polygon)
      def area(p: list[Point], scale=1) -> float:~    return p.area / 2
      function area(p: number[][]): number {~  return p[0][0] * 2;~}
      fn area(p: &[Point]) -> f64 { p.len() as f64 }
      for (int x = 0; x < 3; x++) { sum += x; }
      for p in (a, b):~    ax.plot(*p.exterior.xy, alpha=0.5, lw=2)
      if __name__ == "__main__":~    main()
      u, v = first(), second()
      both = [a, b]~areas = [p.area for p in both]
      assert abs(found - 23) < 1e-9
      assertEquals(23.0, found.getArea(), 1e-9);
      c = d.buffer(0)
      fn name(s: &'a str) -> usize {~  s.len()~}
      \"""Finds the overlap.~It's quick.~\"""
      Hello, here is what I tried (with version 2):
      >>> c.area~16.0
      """)
  void isPassedOverBeforeBetweenAndAfter(String code) {
    String text = code + "~a = SHELL~" + code + "~b = HOLE~" + code + "~done()";
    solve(withRings(text), "--op difference").givesWithSummary("15", "read 2 shapes");
  }

  @Inputs(
      """
      int main() {~  Path a = SHELL;~  Path b = HOLE;~  return 0;~}
      fn main() -> Result<(), Box<dyn Error>> {~  let a = vec!SHELL;~  let b = vec!HOLE;~  Ok(())~}
      class A~{~  static void Main(string[] args)~  {~    var a = SHELL; var b = HOLE;~  }~}
      func main() {~  a := SHELL~  b := HOLE~  fmt.Println(a, b)~}
      test('cut', () => { const a = SHELL; const b = HOLE; expect(cut(a, b)).toBe(15); });
      fig, ax = subplots(1, 2)~for i in range(0, 3):~    a = SHELL~    b = HOLE~figure(figsize=(8, 6))
      def main() -> None:~    a = SHELL~    b = HOLE
      """)
  void aBlockIsEntered(String text) {
    solve(withRings(text), "--op difference").givesWithSummary("15", "'a'...'b'");
  }

  @Inputs(
      """
      b = box(0, 0, 1, 1) @ a list of 4 numbers
      b = [(p, q), (r, s), (t, u)] @ 'p' is not a number
      b = "0,0 4,0 0,4" @ expected a list
      b = {type: 'Polygon', coordinates: [[Array]]} @ 'Array'
      a = a * 2 @ nothing is evaluated
      a[:, 0] += 5 @ -:2:
      vertex(0, 0);~vertex(4, 0);~vertex(0, 4); @ a point stands alone
      a.shift(1, 2) @ a point stands alone
      b.start(0, 0);~b.add(4, 0);~b.add(4, 4);~b.add(0, 4); @ 'b' is added to after 'b.start'
      b = Polygon([(1 @ never closed
      b.add(P(0, h));~b.add(P(4, 0));~b.add(P(4, 4));~b.add(P(0, 4)); @ 'h' is not a number
      a.scale(2) @ nothing is evaluated
      ...~HOLE @ left out
      } @ found '}'
      b = {~  HOLE,~  APART, @ never closed
      """)
  void coordinatesThatCannotBeReadStillStopIt(String code, String message) {
    solve(withRings("a = SHELL~" + code)).isRefused(message);
  }

  @Inputs(
      """
      std::vector<Point> a = {{0, 0}, {9/2, 0}, {0, 7/2}}; @ 7.875 @ '9/2' is read as a fraction
      """)
  void saysThatADivisionIsExact(String text, String area, String warning) {
    solve(text).givesWithWarning(area, warning);
  }
}
