/* Blows down an insulated vessel of pipeline gas through an orifice in its top, and prints how cold
   it gets and how much condenses. Every step is a UV flash from the last state as its guess.

   Usage: blowdown samples/pipeline-gas.json */
#include <fugax.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { N = 10 };

static const double VOLUME = 10;      /* m3 */
static const double ORIFICE = 2.5e-4; /* m2, with the discharge coefficient */
static const double TIME_STEP = 0.5;  /* s */
static const double END = 7e5;        /* Pa; the flow is choked all the way */

static fugax_package *gas;

static void check(int status) {
  if (status != FUGAX_OK) {
    char message[1000];
    fugax_message(message, sizeof message);
    fprintf(stderr, "blowdown: %s\n", message);
    exit(1);
  }
}

static double of_vapor(const double *state, const char *name) {
  double value;
  check(fugax_phase_property(gas, FUGAX_VAPOR, state[FUGAX_T], state[FUGAX_P],
                             &state[FUGAX_X + FUGAX_VAPOR * N], name, &value, 1, NULL));
  return value;
}

/* mol/s: choked flow, with the real gas's isentropic exponent k = density c^2 / P. */
static double outflow(const double *state) {
  double moles_per_m3 = 1 / state[FUGAX_PHASE_VOLUME + FUGAX_VAPOR];
  double density = moles_per_m3 * of_vapor(state, "molecularWeight") / 1000;
  double sound = of_vapor(state, "speedOfSound");
  double k = density * sound * sound / state[FUGAX_P];
  return ORIFICE * moles_per_m3 * sound * pow(2 / (k + 1), (k + 1) / (2 * (k - 1)));
}

static void print(double time, const double *state) {
  printf("%7.1f %8.2f %8.2f %10.3f\n", time, state[FUGAX_P] / 1e5, state[FUGAX_T],
         100 * (1 - state[FUGAX_VAPOR_FRACTION]));
}

int main(int count, char **arguments) {
  check(fugax_open_file(count > 1 ? arguments[1] : "samples/pipeline-gas.json", &gas));
  if (fugax_compound_count(gas) != N) {
    fprintf(stderr, "blowdown: the package must have the %d compounds of pipeline-gas.json\n", N);
    return 1;
  }
  double moles[N] = {0.015, 0.02, 0.85, 0.06, 0.03, 0.006, 0.01, 0.003, 0.003, 0.003};
  double state[FUGAX_STATE_SIZE(N)];
  check(fugax_flash(gas, FUGAX_T, 300, FUGAX_P, 120e5, 0, moles, NULL, state));
  double total = VOLUME / state[FUGAX_V];
  double energy = total * state[FUGAX_U];
  for (int i = 0; i < N; i++) {
    moles[i] *= total;
  }

  puts("  t [s]  P [bar]    T [K] liquid [%]");
  int step = 0;
  for (; state[FUGAX_P] > END; step++) {
    if (step % 60 == 0) {
      print(step * TIME_STEP, state);
    }
    /* Only vapor leaves, and it takes its enthalpy along. */
    double leaving = outflow(state) * TIME_STEP;
    energy -= leaving * of_vapor(state, "enthalpy");
    total -= leaving;
    for (int i = 0; i < N; i++) {
      moles[i] -= leaving * state[FUGAX_X + FUGAX_VAPOR * N + i];
    }
    check(
        fugax_flash(gas, FUGAX_U, energy / total, FUGAX_V, VOLUME / total, 0, moles, state, state));
  }
  print(step * TIME_STEP, state);
  fugax_close(gas);
  return 0;
}
