// The union area of the triangles on standard input, by CGAL's exact Boolean set operations.
// Needs Debian's libcgal-dev.

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_set_2.h>
#include <gmpxx.h>

#include <iostream>
#include <sstream>
#include <vector>

using Exact = CGAL::Exact_predicates_exact_constructions_kernel;
using Ring = CGAL::Polygon_2<Exact>;

// A ring's exact area would be a very long fraction, so each edge adds its part to 256 bits.
void add_area(const Ring& ring, mpf_class& total) {
  for (auto edge = ring.edges_begin(); edge != ring.edges_end(); ++edge) {
    Exact::FT part = CGAL::area(Exact::Point_2(0, 0), edge->source(), edge->target());
    std::ostringstream fraction;
    fraction << part.exact();
    total += mpq_class(fraction.str());
  }
}

int main() {
  std::size_t count;
  std::cin >> count;
  std::vector<Ring> rings;
  while (count-- > 0) {
    Ring ring;
    for (Exact::FT x, y; ring.size() < 3 && std::cin >> x >> y;) ring.push_back({x, y});
    CGAL::Orientation turn = CGAL::orientation(ring[0], ring[1], ring[2]);
    if (turn == CGAL::CLOCKWISE) ring.reverse_orientation();
    if (turn != CGAL::COLLINEAR) rings.push_back(ring);
  }

  CGAL::Polygon_set_2<Exact> set;
  set.join(rings.begin(), rings.end());
  std::vector<CGAL::Polygon_with_holes_2<Exact>> parts;
  set.polygons_with_holes(std::back_inserter(parts));

  mpf_set_default_prec(256);
  mpf_class total;
  for (const auto& part : parts) {
    add_area(part.outer_boundary(), total);
    for (const Ring& hole : part.holes()) add_area(hole, total);
  }
  std::cout.precision(30);
  std::cout << total << '\n';
}
