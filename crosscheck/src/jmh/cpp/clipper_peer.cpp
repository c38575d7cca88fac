// The union area of the triangles on standard input, by Clipper 6 on a grid of millionths.
// Needs Debian's libpolyclipping-dev.
//
// Clipper is slow on many edges at once, so it is given neighbours first: the triangles are put in
// the order of a Z curve, united in small groups, and the groups united pairwise.

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <cstdio>
#include <polyclipping/clipper.hpp>
#include <vector>

namespace cl = ClipperLib;
constexpr double STEPS = 1e6;
constexpr std::size_t GROUP = 64;

cl::Paths unite(const cl::Paths& paths) {
  cl::Paths united;
  cl::Clipper clipper;
  clipper.AddPaths(paths, cl::ptSubject, true);
  clipper.Execute(cl::ctUnion, united, cl::pftNonZero);
  return united;
}

// Which point is first along a Z curve: the axis with the higher differing bit decides.
bool is_before(const cl::Path& a, const cl::Path& b) {
  std::uint64_t in_x = a[0].X ^ b[0].X, in_y = a[0].Y ^ b[0].Y;
  return in_x < in_y && in_x < (in_x ^ in_y) ? a[0].Y < b[0].Y : a[0].X < b[0].X;
}

int main() {
  std::size_t count = 0;
  if (std::scanf("%zu", &count) != 1) return 1;
  cl::Paths triangles(count);
  for (cl::Path& triangle : triangles) {
    for (double x, y; triangle.size() < 3 && std::scanf("%lf%lf", &x, &y) == 2;) {
      triangle.emplace_back(std::llround(x * STEPS), std::llround(y * STEPS));
    }
    if (cl::Area(triangle) < 0) cl::ReversePath(triangle);
  }
  std::sort(triangles.begin(), triangles.end(), is_before);

  std::vector<cl::Paths> level;
  for (std::size_t i = 0; i < count; i += GROUP) {
    level.push_back(unite({triangles.begin() + i, triangles.begin() + std::min(count, i + GROUP)}));
  }
  for (std::size_t gap = 1; gap < level.size(); gap *= 2) {
    for (std::size_t i = 0; i + gap < level.size(); i += 2 * gap) {
      level[i].insert(level[i].end(), level[i + gap].begin(), level[i + gap].end());
      level[i] = unite(level[i]);
      level[i + gap] = {};
    }
  }

  double total = 0;
  for (const cl::Path& ring : level.at(0)) total += cl::Area(ring);
  std::printf("%.17g\n", total / (STEPS * STEPS));
}
