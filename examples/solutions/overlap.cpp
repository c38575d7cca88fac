// The common area of two convex polygons, as it would be submitted to a judge. It cuts the
// first polygon by each side of the second, and so needs the second to run counter-clockwise.
#include <cmath>
#include <cstdio>
#include <vector>

struct Point {
  double x, y;
};
using Polygon = std::vector<Point>;

double turn(Point a, Point b, Point c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

Polygon leftOf(const Polygon& whole, Point a, Point b) {
  Polygon part;
  for (size_t i = 0; i < whole.size(); i++) {
    Point p = whole[i], q = whole[(i + 1) % whole.size()];
    double here = turn(a, b, p), next = turn(a, b, q);
    if (here >= 0) part.push_back(p);
    if ((here > 0 && next < 0) || (here < 0 && next > 0)) {
      double share = here / (here - next);
      part.push_back({p.x + share * (q.x - p.x), p.y + share * (q.y - p.y)});
    }
  }
  return part;
}

int main() {
#ifndef ONLINE_JUDGE
  freopen("input.txt", "r", stdin);
#endif
  int tests, n, m;
  if (scanf("%d", &tests) != 1) return 1;
  for (int test = 1; test <= tests && scanf("%d %d", &n, &m) == 2; test++) {
    if (n < 3 || n > 100 || m < 3 || m > 100) return 1;
    Polygon first(n), second(m);
    for (Polygon* polygon : {&first, &second})
      for (Point& p : *polygon)
        if (scanf("%lf %lf", &p.x, &p.y) != 2) return 1;
    for (int i = 0; i < m; i++) first = leftOf(first, second[i], second[(i + 1) % m]);
    double twice = 0;
    for (size_t i = 2; i < first.size(); i++) twice += turn(first[0], first[i - 1], first[i]);
    printf("Case #%d: %.4f\n", test, std::fabs(twice) / 2);
  }
}
