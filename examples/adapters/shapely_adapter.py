"""Shapely, and so GEOS, as a solver of union, intersection, difference and xor.

    apt-get install python3-shapely
    ./plumbline fuzz --stream --command-input wkt --kind polygon \
      --command '/usr/bin/python3 examples/adapters/shapely_adapter.py'
"""

import os
import sys
from functools import reduce

from shapely import wkt
from shapely.geometry import MultiPolygon
from shapely.geometry.base import BaseGeometry
from shapely.ops import unary_union

OPERATION = os.environ["PLUMBLINE_OP"]


def areal(result: BaseGeometry) -> BaseGeometry:
    """Without points and lines, since GEOS takes no mixed operand."""
    if result.geom_type in ("Polygon", "MultiPolygon"):
        return result
    parts = getattr(result, "geoms", [])
    return MultiPolygon([part for part in parts if part.geom_type == "Polygon"])


def answer(line: str) -> str:
    collection = wkt.loads(line)  # It owns its members, so it has to outlive them.
    shapes = list(collection.geoms)
    if not all(shape.is_valid for shape in shapes):
        return "skip: not valid"
    if OPERATION == "union":
        return unary_union(shapes).wkb_hex  # Unlike WKT, this keeps every bit.
    method = "symmetric_difference" if OPERATION == "xor" else OPERATION
    return reduce(lambda a, b: areal(getattr(a, method)(b)), shapes).wkb_hex


for case in sys.stdin:
    try:
        print(answer(case), flush=True)
    except Exception as error:
        print(f"error: {error!r}", flush=True)
