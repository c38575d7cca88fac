/* A fork server, which the loader puts into an unchanged program. It takes over before the program's
 * own constructors, and lets a copy of the process go on from there for each line that it is sent.
 * The class ProgramServer describes what is said. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { REQUESTS = 3, REPLIES = 4, SIGNALLED = 128 };

__attribute__((constructor)) static void serve(void) {
  unsetenv("LD_PRELOAD");
  unsetenv("DYLD_INSERT_LIBRARIES");
  for (char request[64] = ""; read(REQUESTS, request, sizeof request - 1) > 0;) {
    pid_t child = fork();
    if (child == 0) {
      close(REQUESTS);
      close(REPLIES);
      request[strcspn(request, "\n")] = 0;
      setenv("PLUMBLINE_REQUEST", request, 1);
      lseek(STDIN_FILENO, 0, SEEK_SET);
      return;
    }
    int status;
    if (child < 0 || waitpid(child, &status, 0) < 0) break;
    char reply[16];
    int length = snprintf(reply, sizeof reply, "%d\n",
                          WIFEXITED(status) ? WEXITSTATUS(status) : SIGNALLED + WTERMSIG(status));
    if (write(REPLIES, reply, length) != length) break;
  }
  _exit(0);
}
