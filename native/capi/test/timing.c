/* Times the C API on the pipeline gas: the quickest of many short rounds, in microseconds a call.
 */
#include <time.h>

#include "host.h"

enum { CALLS = 200, ROUNDS = 1000 };

static fugax_package *gas;
static double nearby[STATE], state[STATE], by[2 + N][STATE];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e6 * (double)time.tv_sec + 1e-3 * (double)time.tv_nsec;
}

#define TIME(name, call)                           \
  do {                                             \
    double best = 1e300;                           \
    for (int round = 0; round < ROUNDS; round++) { \
      double before = now();                       \
      for (int i = 0; i < CALLS; i++) {            \
        OK(call);                                  \
      }                                            \
      double each = (now() - before) / CALLS;      \
      best = each < best ? each : best;            \
    }                                              \
    printf("%8.2f  %s\n", best, name);             \
  } while (0)

static int flash(int one, int other, int options, const double *target, const double *guess) {
  return fugax_flash(gas, one, target[one], other, target[other], options, FEED, guess, state);
}

static void measure(void) {
  const int quick = FUGAX_SKIP_ENERGIES;
  const double methane[N] = {[2] = 1};
  double at[STATE];
  OK(fugax_flash(gas, FUGAX_T, 250, FUGAX_P, 40e5, 0, FEED, NULL, at));
  OK(fugax_flash(gas, FUGAX_T, 250.5, FUGAX_P, 40.2e5, 0, FEED, NULL, nearby));
  TIME("ln phi", fugax_ln_phi(gas, FUGAX_VAPOR, 250, 40e5, FEED, state, NULL, NULL, NULL));
  TIME("TP of methane alone",
       fugax_flash(gas, FUGAX_T, 250, FUGAX_P, 40e5, quick, methane, NULL, state));
  TIME("the same, passing a guess",
       fugax_flash(gas, FUGAX_T, 250, FUGAX_P, 40e5, quick, methane, nearby, state));
  TIME("TP", flash(FUGAX_T, FUGAX_P, quick, at, NULL));
  TIME("TP from a guess", flash(FUGAX_T, FUGAX_P, quick, at, nearby));
  TIME("TP from a guess, with H, S and U", flash(FUGAX_T, FUGAX_P, 0, at, nearby));
  TIME("the same with derivatives",
       fugax_flash_derivatives(gas, FUGAX_T, 250, FUGAX_P, 40e5, 0, FEED, nearby, state, *by));
  TIME("PH", flash(FUGAX_P, FUGAX_H, quick, at, NULL));
  TIME("PH from a guess", flash(FUGAX_P, FUGAX_H, quick, at, nearby));
  TIME("UV", flash(FUGAX_U, FUGAX_V, quick, at, NULL));
  TIME("UV from a guess", flash(FUGAX_U, FUGAX_V, quick, at, nearby));
}

int main(void) {
  double before = now();
  gas = open_gas();
  OK(fugax_flash(gas, FUGAX_T, 250, FUGAX_P, 40e5, 0, FEED, NULL, state));
  printf("%8.0f  to the first flash\n", now() - before);
  join(start(measure)); /* On a worker thread of the host's. */
  return 0;
}
