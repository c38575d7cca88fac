import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Scanner;

/** The common area of two triangles: the hull of their crossings and of the corners inside. */
public class Hull {
  record Point(double x, double y) {}

  static double cross(Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  }

  static boolean contains(Point[] triangle, Point p) {
    boolean left = false, right = false;
    for (int k = 0; k < 3; k++) {
      double side = cross(triangle[k], triangle[(k + 1) % 3], p);
      if (side > 0) left = true;
      if (side < 0) right = true;
    }
    return !left || !right;
  }

  static List<Point> candidates(Point[] one, Point[] other) {
    List<Point> points = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      if (contains(other, one[i])) points.add(one[i]);
      if (contains(one, other[i])) points.add(other[i]);
      for (int j = 0; j < 3; j++) {
        Point a = one[i], b = one[(i + 1) % 3], c = other[j], d = other[(j + 1) % 3];
        double p = cross(c, d, a), q = cross(c, d, b);
        if (p * q < 0 && cross(a, b, c) * cross(a, b, d) < 0) {
          points.add(new Point((p * b.x - q * a.x) / (p - q), (p * b.y - q * a.y) / (p - q)));
        }
      }
    }
    return points;
  }

  static double halfArea(List<Point> sorted, int way) {
    Point[] chain = new Point[sorted.size()];
    int size = 0;
    for (Point p : sorted) {
      while (size >= 2 && way * cross(chain[size - 2], chain[size - 1], p) <= 0) size--;
      chain[size++] = p;
    }
    double twice = 0;
    for (int i = 2; i < size; i++) twice += cross(chain[0], chain[i - 1], chain[i]);
    return way * twice / 2;
  }

  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    Point[][] given = new Point[in.nextInt()][3];
    boolean flat = false;
    for (Point[] triangle : given) {
      for (int k = 0; k < 3; k++) triangle[k] = new Point(in.nextLong(), in.nextLong());
      if (cross(triangle[0], triangle[1], triangle[2]) == 0) flat = true;
    }
    List<Point> points = candidates(given[0], given[1]);
    if (flat || points.size() < 3) {
      System.out.println(0);
      return;
    }
    points.sort(Comparator.comparingDouble(Point::x).thenComparingDouble(Point::y));
    System.out.println(halfArea(points, 1) + halfArea(points, -1));
  }
}
