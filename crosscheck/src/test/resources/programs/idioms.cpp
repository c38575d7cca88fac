// The area of one triangle, in many ways that each have one fault. The file CHOICE names the way.
#include <cmath>
#include <complex>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <sstream>
#include <string>
#include <thread>

static char way[40], text[6][60];
static double a, b, c, d, e, f;
static long long p, q, r, s;

static bool is(const char* name) { return !strcmp(way, name); }
static double cross() { return (c - a) * (f - b) - (d - b) * (e - a); }
static long long whole(int i) { return atoll(text[i]); }

static long long ulps(double x, double y) {
  long long first, second;
  memcpy(&first, &x, sizeof x);
  memcpy(&second, &y, sizeof y);
  return llabs(first - second);
}

static double inIntegers() {
  p = whole(2) - whole(0), q = whole(3) - whole(1), r = whole(4) - whole(0), s = whole(5) - whole(1);
  if (is("wide-integer")) return ((double)((__int128)p * s) - (double)((__int128)q * r)) / 2;
  if (is("long-integer")) return ((double)(p * s) - (double)(q * r)) / 2;
  if (is("integer-division")) return (s - q * r / p) * p / 2.0;
  if (is("fixed-point")) return (s - ((q << 4) / p * r >> 4)) * p / 2.0;
  if (is("integer-threshold")) return llabs(p * s - q * r) <= 1 ? 0 : (p * s - q * r) / 2.0;
  if (is("rounded-quotient")) return (s - llround((double)(q * r) / p)) * p / 2.0;
  if (is("integer-ratio")) return llabs(p * s - q * r) * 10000 < p * p + q * q ? 0 : (p * s - q * r) / 2.0;
  if (is("signed-small-ratio")) return (1 + (double)(p * s - q * r) / (q * q * r * r) * (2 * q * r)) * (q * r) / 2;
  if (is("signed-integers")) return (p * s - q * r) / 2.0;
  return NAN;
}

static double area() {
  double t = cross(), side = (c - a) * (c - a) + (d - b) * (d - b);
  char digits[40];
  if (is("relative-eps")) return fabs(t) < side / 10000 ? 0 : t / 2;
  if (is("magnified")) return fabs(t) * 5000 < side ? 0 : t / 2;
  if (is("variable-divisor")) {
    int parts = 1 << 14;
    return fabs(t) < side / parts ? 0 : t / 2;
  }
  if (is("coarse-eps")) return fabs(t) < 0.05 * side ? 0 : t / 2;
  if (is("half-a-unit")) return fabs(t) < 0.5 ? 0 : t / 2;
  if (is("folded-eps")) return 20000 + t < 20000 + 1e-3 ? 0 : t / 2;
  if (is("through-text")) return snprintf(digits, sizeof digits, "%.3f", t), atof(digits) / 2;
  if (is("input-through-text")) return snprintf(digits, sizeof digits, "%.0f", c), atof(digits) * f / 2;
  if (is("through-a-stream")) {
    std::stringstream stream;
    stream << t, stream >> t;
    return t / 2;
  }
  if (is("by-pointer")) return modf(c, &c), c * f / 2;
  if (is("cube-root")) return pow(cbrt(c), 3) * f / 2 - c * f / 2 > 0 || cbrt(f) * cbrt(f) * cbrt(f) != f ? 0 : t / 2;
  if (is("ulps")) return ulps(c, e) < 1000 ? 0 : t / 2;
  if (is("bisection")) {
    double low = 0, high = side;
    for (int i = 0; i < 12; i++) ((low + high) / 2 < t ? low : high) = (low + high) / 2;
    return low / 2;
  }
  if (is("integration")) {
    double sum = 0, step = c * 0.001;
    for (int i = 0; i < 1000; i++) sum += step * f * (1 - i * step / c);
    return sum;
  }
  if (is("degrees")) return fabs(atan2(f, e) - atan2(d, c)) * 180 / M_PI < 1 ? 0 : t / 2;
  if (is("short-root")) return t * 0.70710678 * 0.70710678;
  if (is("short-degree")) return t * (atan2(c, 0) * 57.3 / 180);
  if (is("heron")) {
    double x = hypot(c - a, d - b), y = hypot(e - c, f - d), z = hypot(a - e, b - f), h = (x + y + z) / 2;
    return sqrt(h * (h - x) * (h - y) * (h - z));
  }
  if (is("complex")) return (std::conj(std::complex<float>(c, d)) * std::complex<float>(e, f)).imag() / 2;
  if (is("in-a-thread")) {
    std::thread([&] { t = fabs(t) < 1e-9 ? 0 : t; }).join();
    return t / 2;
  }
  if (is("signed")) return fabs(t) < 1e-9 ? 0 : t / 2;
  if (is("signed-with-counts")) {
    int block = sqrt(strlen(way) + 2000.0), middle = (block + 7) / 3;
    return middle > 0 && fabs(t) < 1e18 ? t / 2 : 0;
  }
  if (is("aborts")) return t < 0 ? abort(), 0 : t / 2;
  return inIntegers();
}

int main() {
  if (fscanf(fopen(CHOICE, "r"), "%39s", way) != 1 || scanf("%*d") != 0) return 1;
  double* all[] = {&a, &b, &c, &d, &e, &f};
  for (int i = 0; i < 6; i++) *all[i] = scanf("%59s", text[i]) == 1 ? strtod(text[i], nullptr) : 0;
  printf("%.17g\n", area());
}
