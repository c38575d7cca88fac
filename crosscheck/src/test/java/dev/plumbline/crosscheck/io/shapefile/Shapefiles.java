package dev.plumbline.crosscheck.io.shapefile;

import static java.nio.ByteOrder.BIG_ENDIAN;
import static java.nio.ByteOrder.LITTLE_ENDIAN;

import java.nio.ByteBuffer;
import java.util.Arrays;

/** Writes .shp files for tests. */
public final class Shapefiles {
  public static final int POLYGON = 5;

  private Shapefiles() {}

  public static byte[] file(byte[]... records) {
    int length = 100 + Arrays.stream(records).mapToInt(content -> 8 + content.length).sum();
    ByteBuffer file = ByteBuffer.allocate(length).putInt(0, 9994).putInt(24, length / 2);
    file.order(LITTLE_ENDIAN).putInt(28, 1000).putInt(32, POLYGON).order(BIG_ENDIAN).position(100);
    for (int i = 0; i < records.length; i++) {
      file.putInt(i + 1).putInt(records[i].length / 2).put(records[i]);
    }
    return file.array();
  }

  /** A record with rings of x y pairs, and NaN for the Z and M that its type has. */
  public static byte[] content(int type, double[]... rings) {
    int points = Arrays.stream(rings).mapToInt(ring -> ring.length / 2).sum();
    int further = (type / 10 == 1 ? 2 : type / 20) * (2 + points);
    ByteBuffer content = ByteBuffer.allocate(44 + 4 * rings.length + 16 * points + 8 * further);
    content.order(LITTLE_ENDIAN).putInt(type).position(36).putInt(rings.length).putInt(points);
    int start = 0;
    for (double[] ring : rings) {
      content.putInt(start);
      start += ring.length / 2;
    }
    Arrays.stream(rings).flatMapToDouble(Arrays::stream).forEach(content::putDouble);
    while (content.hasRemaining()) {
      content.putDouble(Double.NaN);
    }
    return content.array();
  }

  /** The square from (low, low) to (high, high), clockwise. */
  public static double[] shell(double low, double high) {
    return new double[] {low, low, low, high, high, high, high, low, low, low};
  }

  /** The same, counter-clockwise. */
  public static double[] hole(double low, double high) {
    return new double[] {low, low, high, low, high, high, low, high, low, low};
  }
}
