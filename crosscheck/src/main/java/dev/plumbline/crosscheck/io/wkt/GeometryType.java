package dev.plumbline.crosscheck.io.wkt;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The geometry types of the OGC's Simple Features, with their WKB codes. */
enum GeometryType {
  POINT(1),
  LINESTRING(2),
  LINEARRING(2),
  POLYGON(3),
  MULTIPOINT(4),
  MULTILINESTRING(5),
  MULTIPOLYGON(6),
  GEOMETRYCOLLECTION(7),
  CIRCULARSTRING(8),
  COMPOUNDCURVE(9),
  CURVEPOLYGON(10),
  MULTICURVE(11),
  MULTISURFACE(12),
  POLYHEDRALSURFACE(15),
  TIN(16),
  TRIANGLE(17);

  private static final List<GeometryType> ALL = List.of(values());

  private final int code;

  GeometryType(int code) {
    this.code = code;
  }

  /** The type of a WKT keyword in any letter case, to which Z, M or ZM may be joined. */
  static Optional<GeometryType> named(String word) {
    String upper = word.toUpperCase(Locale.ROOT);
    for (GeometryType type : ALL) {
      if (upper.startsWith(type.name())) {
        String tag = upper.substring(type.name().length());
        if (tag.isEmpty() || isTag(tag)) {
          return Optional.of(type);
        }
      }
    }
    return Optional.empty();
  }

  static Optional<GeometryType> coded(int code) {
    for (GeometryType type : ALL) {
      if (type.code == code) {
        return Optional.of(type);
      }
    }
    return Optional.empty();
  }

  /** Whether a word announces more ordinates, one for each of its letters. */
  static boolean isTag(String word) {
    return word.equalsIgnoreCase("Z") || word.equalsIgnoreCase("M") || word.equalsIgnoreCase("ZM");
  }

  /** Why a ring may not be of this type. */
  String asRing() {
    return this == CIRCULARSTRING
        ? "a ring has arcs, which have no exact area here; convert it to polygons first,"
            + " as with ST_CurveToLine"
        : "a " + this + " cannot be a ring";
  }
}
