/* Counts a rewritten program's edges in a file that Plumbline has mapped too, so that even a crash
 * leaves its counts. EDGES, FOLDER and COUNTS are defined before this text. */
#include <fcntl.h>
#include <stdint.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/mman.h>
#include <unistd.h>

/* A run with something reversed may never end, and its case is small. */
enum { MOST_TESTS = 1 << 21 };

static uint32_t *counts;
static unsigned first, reversed, tests;

__attribute__((noinline)) static void map_counts(void) {
  char path[4096];
  snprintf(path, sizeof path, "%s/%s", getenv(FOLDER), COUNTS);
  int file = open(path, O_RDWR);
  void *table = mmap(0, EDGES * sizeof *counts, PROT_READ | PROT_WRITE, MAP_SHARED, file, 0);
  if (table == MAP_FAILED) _exit(1);
  close(file);
  counts = table;
  sscanf(getenv("PLUMBLINE_REQUEST"), "%u %u", &first, &reversed);
}

void pl_count(int edge) {
  if (!counts) map_counts();
  counts[edge]++;
}

/* Counts an outcome, and tells whether it is to have the opposite effect. */
int pl_outcome(int edge) {
  pl_count(edge);
  if (reversed && ++tests > MOST_TESTS) _exit(1);
  return edge - first < 3 && (reversed >> (edge - first) & 1);
}
