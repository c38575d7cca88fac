// The common area of some triangles, by cutting the first with each side of the others.
#include <algorithm>
#include <cmath>
#include <cstdio>
#include <vector>
using namespace std;

const double EPS = 1e-9;
struct Point {
  double x, y;
};
using Ring = vector<Point>;

int sign(double value) {
  if (value > EPS) return 1;
  if (value < -EPS) return -1;
  return 0;
}

double cross(Point a, Point b, Point c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

double area(const Ring& ring) {
  double twice = 0;
  for (size_t i = 2; i < ring.size(); i++) twice += cross(ring[0], ring[i - 1], ring[i]);
  return twice / 2;
}

Ring cut(const Ring& ring, Point a, Point b) {
  Ring kept;
  for (size_t i = 0; i < ring.size(); i++) {
    Point p = ring[i], q = ring[(i + 1) % ring.size()];
    double from = cross(a, b, p), to = cross(a, b, q);
    if (sign(from) >= 0) kept.push_back(p);
    if (sign(from) * sign(to) < 0) {
      double share = from / (from - to);
      kept.push_back({p.x + share * (q.x - p.x), p.y + share * (q.y - p.y)});
    }
  }
  return kept;
}

int main() {
  int n;
  scanf("%d", &n);
  Ring common;
  for (int i = 0; i < n; i++) {
    Ring next(3);
    for (Point& p : next) scanf("%lf %lf", &p.x, &p.y);
    int way = sign(area(next));
    if (way < 0) reverse(next.begin(), next.end());
    if (way == 0) {
      common.clear();
    } else if (i == 0) {
      common = next;
    } else {
      for (int k = 0; k < 3; k++) common = cut(common, next[k], next[(k + 1) % 3]);
    }
    if (common.size() < 3) break;
  }
  printf("%.12f\n", fabs(area(common)));
}
