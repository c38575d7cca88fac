import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Scanner;
import java.util.TreeSet;

/** The area of a union of triangles with integer corners, by vertical stripes. */
public class Stripes {
  record Point(long x, long y) {}

  static Point[][] corner;

  static long cross(Point a, Point b, Point c) {
    return (b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x);
  }

  static void addCrossing(Point a, Point b, Point c, Point d, TreeSet<Double> cuts) {
    long p = cross(c, d, a), q = cross(c, d, b);
    if (p * q >= 0) return;
    if (cross(a, b, c) * cross(a, b, d) > 0) return;
    cuts.add((double) (p * b.x - q * a.x) / (p - q));
  }

  static double covered(double at) {
    List<double[]> spans = new ArrayList<>();
    for (Point[] triangle : corner) {
      double low = Double.MAX_VALUE, high = -Double.MAX_VALUE;
      for (int k = 0; k < 3; k++) {
        Point a = triangle[k], b = triangle[(k + 1) % 3];
        if (Math.min(a.x, b.x) < at && at < Math.max(a.x, b.x)) {
          double height = a.y + (at - a.x) * (b.y - a.y) / (b.x - a.x);
          if (height < low) low = height;
          if (height > high) high = height;
        }
      }
      if (low < high) spans.add(new double[] {low, high});
    }
    spans.sort(Comparator.comparingDouble(span -> span[0]));
    double length = 0, top = -Double.MAX_VALUE;
    for (double[] span : spans) {
      if (span[1] <= top) continue;
      length += span[1] - Math.max(span[0], top);
      top = span[1];
    }
    return length;
  }

  public static void main(String[] args) {
    Scanner in = new Scanner(System.in);
    int n = in.nextInt();
    corner = new Point[n][3];
    TreeSet<Double> cuts = new TreeSet<>();
    for (int i = 0; i < n; i++) {
      for (int k = 0; k < 3; k++) {
        corner[i][k] = new Point(in.nextLong(), in.nextLong());
        cuts.add((double) corner[i][k].x);
      }
      for (int j = 0; j < i; j++) {
        for (int k = 0; k < 3; k++) {
          for (int m = 0; m < 3; m++) {
            Point a = corner[i][k], b = corner[i][(k + 1) % 3];
            addCrossing(a, b, corner[j][m], corner[j][(m + 1) % 3], cuts);
          }
        }
      }
    }
    double area = 0;
    for (double left : cuts) {
      Double right = cuts.higher(left);
      if (right != null) area += (right - left) * covered((left + right) / 2);
    }
    System.out.println(area);
  }
}
