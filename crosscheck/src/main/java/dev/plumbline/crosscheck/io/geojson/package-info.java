/**
 * GeoJSON. {@code GeoJsonReader} reads the tokens of {@code JsonText}, which keeps each number as
 * written.
 */
package dev.plumbline.crosscheck.io.geojson;
