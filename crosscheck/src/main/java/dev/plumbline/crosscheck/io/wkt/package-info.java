/**
 * Well-known text and hex well-known binary, which one file may mix. Start at {@code WktReader},
 * which hands hex to {@code WkbReader}; that also reads binary files. They share {@code
 * GeometryType}. {@code SplitReading} shares a large file between two threads. {@code
 * XmlTestReader} finds the geometries in the tests of JTS and GEOS.
 */
package dev.plumbline.crosscheck.io.wkt;
