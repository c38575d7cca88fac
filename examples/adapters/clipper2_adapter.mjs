// Clipper2, in its TypeScript port, as a solver of union, intersection, difference and xor. It
// works in integers, so coordinates are scaled by a million, and --snap allows for two steps.
// Rings are nested as its PolyTree64 says, so a hole under the wrong shell is a failure.
//
//   npm install --prefix examples/adapters
//   ./plumbline fuzz --stream --command-input geojson --kind polygon --range 0..1e4 --snap 2e-6 \
//     --command 'node examples/adapters/clipper2_adapter.mjs'

import { createInterface } from "node:readline";
import { Clipper, Clipper64, ClipType, FillRule, PolyTree64 } from "clipper2-ts";

const SCALE = 1e6;
const name = process.env.PLUMBLINE_OP;
const operation = ClipType[name[0].toUpperCase() + name.slice(1)];

// Shells run counter-clockwise and holes clockwise, as the non-zero rule needs.
function path(ring, index) {
  const points = ring.slice(1).map(([x, y]) => ({ x: Math.round(x * SCALE), y: Math.round(y * SCALE) }));
  return Clipper.isPositive(points) === (index === 0) ? points : points.reverse();
}

const paths = ({ type, coordinates }) =>
  (type === "Polygon" ? [coordinates] : coordinates).flatMap((rings) => rings.map(path));
const children = (node) => Array.from({ length: node.count }, (_, i) => node.child(i));
const ring = (node) => [...node.poly, node.poly[0]].map(({ x, y }) => [x / SCALE, y / SCALE]);
const polygons = (node) =>
  children(node).flatMap((shell) => [
    [ring(shell), ...children(shell).map(ring)],
    ...children(shell).flatMap(polygons),
  ]);

function answer(line) {
  const [first = [], ...rest] = JSON.parse(line).geometries.map(paths);
  if ((name === "intersection" || name === "xor") && rest.length !== 1) {
    return "skip: it takes two shapes";
  }
  const clipper = new Clipper64();
  clipper.addSubject(first);
  clipper.addClip(rest.flat());
  const tree = new PolyTree64();
  if (!clipper.execute(operation, FillRule.NonZero, tree)) throw new Error("execute returned false");
  return JSON.stringify({ type: "MultiPolygon", coordinates: polygons(tree) });
}

for await (const line of createInterface({ input: process.stdin })) {
  try {
    console.log(answer(line));
  } catch (error) {
    console.log(`error: ${error.message}`);
  }
}
