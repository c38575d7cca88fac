/**
 * ESRI Shapefiles, from the .shp alone. {@code ShapefileReader} reads the records, and {@code
 * RingNesting} finds which rings of one are shells, and whose holes the others are.
 */
package dev.plumbline.crosscheck.io.shapefile;
