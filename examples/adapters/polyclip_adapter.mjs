// polyclip-ts as a solver of union, intersection, difference and xor.
//
//   npm install --prefix examples/adapters
//   ./plumbline fuzz --stream --command-input geojson --kind polygon \
//     --command 'node examples/adapters/polyclip_adapter.mjs'

import { createInterface } from "node:readline";
import * as polyclip from "polyclip-ts";

const overlay = polyclip[process.env.PLUMBLINE_OP];

for await (const line of createInterface({ input: process.stdin })) {
  try {
    const shapes = JSON.parse(line).geometries.map((shape) => shape.coordinates);
    console.log(JSON.stringify({ type: "MultiPolygon", coordinates: overlay(...shapes) }));
  } catch (error) {
    console.log(`error: ${error.message}`);
  }
}
