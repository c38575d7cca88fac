/* Clipper 6 as a solver of union, intersection, difference and xor. It works in integers, so
   coordinates are scaled by a million, and --snap allows for two steps of that grid.
   Rings are nested as its PolyTree says, so a hole under the wrong shell is a failure.

     apt-get install g++ libpolyclipping-dev
     g++ -std=c++17 -O2 -o clipper_adapter examples/adapters/clipper_adapter.cpp -lpolyclipping
     ./plumbline fuzz --stream --command-input wkt --kind polygon --range 0..1e4 --snap 2e-6 \
       --command ./clipper_adapter
*/

#include <cmath>
#include <cstdlib>
#include <iostream>
#include <map>
#include <polyclipping/clipper.hpp>
#include <sstream>

#include "wkt_members.hpp"

using namespace ClipperLib;
constexpr double SCALE = 1e6;

// Shells run counter-clockwise and holes clockwise, as the non-zero rule needs.
Paths read(const std::string& wkt) {
  Paths rings;
  for (std::size_t at = wkt.find('('); at != std::string::npos; at = wkt.find('(', at + 1)) {
    std::istringstream numbers(wkt.substr(at + 1, wkt.find_first_of("()", at + 1) - at - 1));
    Path ring;
    for (double x, y; numbers >> x >> y; numbers.ignore()) {
      ring.emplace_back(std::llround(x * SCALE), std::llround(y * SCALE));
    }
    bool shell = wkt[at - 1] == '(';
    if (Orientation(ring) != shell) ReversePath(ring);
    if (!ring.empty()) rings.push_back(ring);
  }
  return rings;
}

std::string text(Path ring) {
  ring.push_back(ring.front());
  std::string points;
  for (const IntPoint& point : ring) {
    points += (points.empty() ? "(" : ", ") + std::to_string(point.X) + "e-6 ";
    points += std::to_string(point.Y) + "e-6";
  }
  return points + ")";
}

std::string answer(const std::string& line, ClipType operation) {
  std::vector<std::string> shapes = members(line);
  if (operation != ctUnion && operation != ctDifference && shapes.size() != 2) {
    return "skip: it takes two shapes";
  }
  Clipper clipper;
  for (std::size_t i = 0; i < shapes.size(); i++) {
    clipper.AddPaths(read(shapes[i]), i == 0 ? ptSubject : ptClip, true);
  }
  PolyTree tree;
  bool hasEdges = clipper.GetBounds().left != clipper.GetBounds().right;
  if (hasEdges && !clipper.Execute(operation, tree, pftNonZero, pftNonZero)) {
    return "error: Execute returned false";
  }
  std::string polygons;
  for (const PolyNode* node = tree.GetFirst(); node; node = node->GetNext()) {
    if (node->IsHole()) continue;
    polygons += (polygons.empty() ? "(" : ", (") + text(node->Contour);
    for (const PolyNode* hole : node->Childs) polygons += ", " + text(hole->Contour);
    polygons += ")";
  }
  return polygons.empty() ? "POLYGON EMPTY" : "MULTIPOLYGON (" + polygons + ")";
}

int main() {
  const std::map<std::string, ClipType> operations = {{"union", ctUnion},
                                                      {"intersection", ctIntersection},
                                                      {"difference", ctDifference},
                                                      {"xor", ctXor}};
  for (std::string line; std::getline(std::cin, line);) {
    try {
      std::cout << answer(line, operations.at(std::getenv("PLUMBLINE_OP"))) << std::endl;
    } catch (const std::exception& error) {
      std::cout << "error: " << error.what() << std::endl;
    }
  }
}
