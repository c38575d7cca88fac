// The area of one triangle. A file names the fault, which shows where the triangle is clockwise.
#include <cassert>
#include <cstdio>
#include <cstdlib>
#include <cstring>
#include <stdexcept>
#include <vector>

char fault[40];
bool has(const char *name) { return !strcmp(fault, name); }
int table[2], *volatile nowhere;
volatile int sink;
long long twice(long long t) { return 2 * t; }
int descend(int depth) {
  sink = twice(depth);
  sink = descend(depth + 1);  // recursion
  return sink;
}

int main() {
  FILE *choice = fopen(CHOICE, "r");
  int a, b, c, d, e, f;
  if (fscanf(choice, "%39s", fault) + scanf("%*d %d %d %d %d %d %d", &a, &b, &c, &d, &e, &f) != 7) return 1;
  long long t = 1LL * (c - a) * (f - b) - 1LL * (d - b) * (e - a);
  int back = t < 0, local[2] = {};
  std::vector<int> list(2);
  list.reserve(10);
  sink = *new int(0);
  if (has("global")) sink = table[2 * back];
  if (has("stack")) sink = (local + 1)[back];
  if (has("capacity")) sink = list[2 * back];
  if (has("null")) sink = *(back ? nowhere : table);
  if (has("division")) sink = c / (1 - back);
  if (has("assert")) assert(!back);
  if (has("exception")) sink = list.at(2 * back);
  if (has("recursion") && back) descend(0);
  while (back && has("loop")) sink = twice(sink) & 1;
  if (has("overflow")) t = llabs((c - a) * (f - b) - (d - b) * (e - a));
  if (has("narrowing")) t = (int)llabs(t);
  if (has("hash")) sink = (a | 1 << 30) * (b | 5);
  if (has("quit")) return sink = (a | 1 << 30) * (b | 5), 3;
  if (has("reversed")) t = t > 0 ? -t : t;
  if (has("constant")) { double copies = 2; t = llabs(t) * copies; }
  printf("%.1f\n", t / 2.0);
}
