#include "host_state.h"

#include <locale.h>
#include <signal.h>
#include <stdlib.h>
#include <string.h>

/* Java needs the first four, and passes those that are not its own to the handler that it found. */
static const int taken[] = {SIGSEGV, SIGBUS, SIGFPE, SIGILL, SIGPIPE, SIGXFSZ, SIGUSR2};
enum { NEEDED = 4, TAKEN = sizeof taken / sizeof *taken };

static struct sigaction handlers[TAKEN];
static char *locale;

/* With no handler to pass it to, Java would report the host's own fault as a crash of Java. */
static void act_by_default(int number) {
  signal(number, SIG_DFL);
  raise(number);
}

void host_state_save(void) {
  for (int i = 0; i < TAKEN; i++) {
    sigaction(taken[i], NULL, &handlers[i]);
    if (i < NEEDED && handlers[i].sa_handler == SIG_DFL) {
      sigaction(taken[i], &(struct sigaction){.sa_handler = act_by_default}, NULL);
    }
  }
  const char *name = setlocale(LC_ALL, NULL);
  locale = name ? strdup(name) : NULL;
}

void host_state_restore(bool started) {
  for (int i = started ? NEEDED : 0; i < TAKEN; i++) {
    sigaction(taken[i], &handlers[i], NULL);
  }
  if (locale) {
    setlocale(LC_ALL, locale);
    free(locale);
  }
}
