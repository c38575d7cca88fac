/* The loader puts this into a program that was built with sanitizers. If that is still running after
 * PLUMBLINE_PATIENCE milliseconds, it has them print the stack a number of times, and ends it. */
#include <signal.h>
#include <stdlib.h>
#include <string.h>
#include <sys/time.h>
#include <unistd.h>

enum { SAMPLES = 40, MICROSECONDS_APART = 3000 };

void __sanitizer_print_stack_trace(void) __attribute__((weak));

static void wake_in(long microseconds) {
  struct itimerval timer = {{0, 0}, {microseconds / 1000000, microseconds % 1000000}};
  setitimer(ITIMER_REAL, &timer, 0);
}

static void sample(int signal_number) {
  static const char heading[] = "plumbline: still running\n";
  static int taken;
  if (++taken > SAMPLES || !__sanitizer_print_stack_trace ||
      write(STDERR_FILENO, heading, strlen(heading)) < 0)
    _exit(signal_number);
  __sanitizer_print_stack_trace();
  wake_in(MICROSECONDS_APART);
}

__attribute__((constructor)) static void start(void) {
  unsetenv("LD_PRELOAD");
  unsetenv("DYLD_INSERT_LIBRARIES");
  signal(SIGALRM, sample);
  wake_in(1000 * atol(getenv("PLUMBLINE_PATIENCE")));
}
