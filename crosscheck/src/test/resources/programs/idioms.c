/* As idioms.cpp, for what is written only in C. */
#include <math.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

int send, connect[9];

static double truncated(double x) {
  union { double number; unsigned long long bits; } both = {x};
  both.bits &= ~0ull << 40;
  return both.number;
}

int main(void) {
  char way[40];
  double c, d, e, f;
  if (fscanf(fopen(CHOICE, "r"), "%39s", way) != 1) return 1;
  if (scanf("%*d %*f %*f %lf %lf %lf %lf", &c, &d, &e, &f) != 4) return 1;
  double t = c * f - d * e;
  if (!strcmp(way, "union")) t = truncated(c) * f - d * e;
  if (!strcmp(way, "quotient")) t = (f - div(d * e, c).quot) * c;
  if (!strcmp(way, "system-names")) t = fabs(t) < 1e-9 ? send + connect[1] : t;
  printf("%.17g\n", t / 2);
}
