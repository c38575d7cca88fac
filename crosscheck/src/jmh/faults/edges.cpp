// The area of a union of triangles with integer corners, from the parts of edges that stay bare.
#include <algorithm>
#include <cstdio>
#include <vector>
using namespace std;

struct Point {
  long long x, y;
};
Point corner[100][3];

long long cross(Point a, Point b, Point c) {
  return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
}

bool sameWay(Point a, Point b, Point c, Point d) {
  return (b.x - a.x) * (d.x - c.x) + (b.y - a.y) * (d.y - c.y) > 0;
}

double bareShare(int n, int i, Point a, Point b) {
  vector<pair<double, int>> events = {{0, 0}, {1, 0}};
  for (int j = 0; j < n; j++) {
    if (j == i) continue;
    for (int k = 0; k < 3; k++) {
      Point c = corner[j][k], d = corner[j][(k + 1) % 3];
      long long first = cross(a, b, c), second = cross(a, b, d);
      if (first == 0 && second == 0) {
        if (j < i && sameWay(a, b, c, d)) {
          bool upright = a.x == b.x;
          double length = upright ? b.y - a.y : b.x - a.x;
          events.push_back({(upright ? c.y - a.y : c.x - a.x) / length, 1});
          events.push_back({(upright ? d.y - a.y : d.x - a.x) / length, -1});
        }
      } else if ((first >= 0) != (second >= 0)) {
        double p = cross(c, d, a), q = cross(c, d, b);
        events.push_back({p / (p - q), first >= 0 ? 1 : -1});
      }
    }
  }
  sort(events.begin(), events.end());
  double bare = 0, last = 0;
  int depth = 0;
  for (auto [where, change] : events) {
    double at = min(1.0, max(0.0, where));
    if (depth == 0) bare += at - last;
    depth += change;
    last = at;
  }
  return bare;
}

int main() {
  int given, n = 0;
  scanf("%d", &given);
  while (given--) {
    for (Point& p : corner[n]) scanf("%lld %lld", &p.x, &p.y);
    long long turn = cross(corner[n][0], corner[n][1], corner[n][2]);
    if (turn < 0) swap(corner[n][1], corner[n][2]);
    if (turn != 0) n++;
  }
  double twice = 0;
  for (int i = 0; i < n; i++) {
    for (int k = 0; k < 3; k++) {
      Point a = corner[i][k], b = corner[i][(k + 1) % 3];
      twice += bareShare(n, i, a, b) * cross({0, 0}, a, b);
    }
  }
  printf("%.12f\n", twice / 2);
}
