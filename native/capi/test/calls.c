/* Calls every function of fugax.h, well and badly, from many threads and with floating-point traps
   on. It prints the bits of some answers, for comparison with the Java API's. */
#include <math.h>
#include <stdatomic.h>
#include <stdint.h>

#include "../../jvm/float_mode.h"
#include "host.h"

static fugax_package *gas;
static double cold[STATE];

static void print(const double *values, size_t count) {
  for (size_t i = 0; i < count; i++) {
    uint32_t halves[2];
    memcpy(halves, &values[i], sizeof halves);
    printf("%08x%08x\n", (unsigned)halves[1], (unsigned)halves[0]);
  }
}

static int flash_tp(double t, double p, int options, const double *guess, double *state) {
  return fugax_flash(gas, FUGAX_T, t, FUGAX_P, p, options, FEED, guess, state);
}

static void print_answers(void) {
  double state[STATE], by[2 + N][STATE], values[3 * N + N * N];
  for (int other = FUGAX_H; other <= FUGAX_MASS_VAPOR_FRACTION; other++) {
    int one = other == FUGAX_U ? FUGAX_V : FUGAX_P;
    OK(fugax_flash(gas, other, cold[other], one, cold[one], 0, FEED, NULL, state));
    print(state, STATE);
  }
  OK(fugax_flash(gas, FUGAX_T, 270, FUGAX_VAPOR_FRACTION, 1, FUGAX_RETROGRADE_BRANCH, FEED, NULL,
                 state));
  print(state, STATE);
  OK(flash_tp(250, 40e5, FUGAX_NO_LIQUID | FUGAX_NO_LIQUID2, NULL, state));
  print(state, STATE);
  OK(fugax_flash_derivatives(gas, FUGAX_H, cold[FUGAX_H], FUGAX_P, 39e5, 0, FEED, cold, state,
                             *by));
  print(state, STATE);
  for (int row = 0; row < 2 + N; row++) {
    print(by[row], STATE);
  }
  size_t count;
  OK(fugax_phase_property(gas, FUGAX_LIQUID, 150, 2e6, FEED, "fugacity.Dmoles", values, N * N,
                          &count));
  print(values, count);
  OK(fugax_ln_phi(gas, FUGAX_VAPOR, 300, 2e6, FEED, values, values + N, values + 2 * N,
                  values + 3 * N));
  print(values, 3 * N + N * N);
  OK(fugax_ln_phi(gas, FUGAX_VAPOR, 300, 2e6, FEED, NULL, NULL, values, NULL));
  print(values, N);
  OK(fugax_phase_property(gas, FUGAX_LIQUID, 150, 2e6, FEED, "viscosity", values, 1, NULL));
  print(values, 1);
  const double methane[N] = {0, 0, 1};
  OK(fugax_two_phase_property(gas, FUGAX_VAPOR, FUGAX_LIQUID, 150, 5e5, methane, FEED,
                              "surfaceTension.Dmoles", values, 2 * N, &count));
  print(values, count);
}

static void refuse_bad_input(void) {
  double state[STATE] = {42}, bad[N] = {-1, 2};
  char name[20];
  fugax_package *none = gas;
  FAILS(fugax_open_file("missing.json", &none), FUGAX_INVALID_INPUT, "missing.json");
  CHECK(none == NULL);
  FAILS(fugax_open_text("{", &none), FUGAX_INVALID_INPUT, "package text");
  FAILS(fugax_open_text("\xff", &none), FUGAX_INVALID_INPUT, "UTF-8");
  FAILS(fugax_open_text(NULL, &none), FUGAX_INVALID_INPUT, "NULL for json");
  FAILS(fugax_flash(NULL, 0, 1, 1, 1, 0, FEED, NULL, state), FUGAX_INVALID_INPUT,
        "NULL for package");
  FAILS(flash_tp(NAN, 1e5, 0, NULL, state), FUGAX_INVALID_INPUT, "T = NaN");
  FAILS(flash_tp(9000, 1e5, 0, cold, state), FUGAX_NO_SOLUTION, "supported range");
  FAILS(flash_tp(300, 1e5, 7, NULL, state), FUGAX_INVALID_INPUT, "no phase");
  FAILS(flash_tp(300, 1e5, 24, NULL, state), FUGAX_INVALID_INPUT, "both branches");
  FAILS(flash_tp(300, 1e5, 256, NULL, state), FUGAX_INVALID_INPUT, "does not know");
  FAILS(fugax_flash(gas, 0, 300, 8, 1, 0, FEED, NULL, state), FUGAX_INVALID_INPUT,
        "not a variable");
  FAILS(fugax_flash(gas, 0, 300, 1, 1e5, 0, bad, NULL, state), FUGAX_INVALID_INPUT,
        "nitrogen is -1");
  FAILS(fugax_ln_phi(gas, 3, 300, 1e5, FEED, state, NULL, NULL, NULL), FUGAX_INVALID_INPUT,
        "not a phase");
  FAILS(fugax_phase_property(gas, 0, 300, 1e5, FEED, "entalpy", state, 1, NULL),
        FUGAX_INVALID_INPUT, "\"enthalpy\"");
  FAILS(fugax_phase_property(gas, 0, 300, 1e5, FEED, "fugacity", state, 9, NULL),
        FUGAX_INVALID_INPUT, "has 10 values");
  FAILS(fugax_two_phase_property(gas, 0, 1, 150, 5e5, FEED, FEED, "tension", state, 1, NULL),
        FUGAX_INVALID_INPUT, "unknown two-phase property");
  CHECK(state[0] == 42);
  FAILS(fugax_compound_name(gas, N, name, sizeof name), FUGAX_INVALID_INPUT, "give 0 to 9");
  FAILS(fugax_compound_name(gas, 0, name, 8), FUGAX_INVALID_INPUT, "9 bytes");
  CHECK(fugax_message(name, 4) == strlen(message()) && !strcmp(name, "the"));
  OK(fugax_compound_name(gas, 0, name, 9));
  CHECK(!strcmp(name, "nitrogen") && !*message() && fugax_compound_count(gas) == N);
  fugax_close(NULL);
}

static void say_what_is_missing(void) {
  fugax_package *oil;
  OK(fugax_open_text(
      "{\"formatVersion\": 1, \"name\": \"Oil\", \"model\": \"pr\", \"compounds\": "
      "[\"water\", {\"name\": \"\xc3\x96l\", \"Tc\": 700, \"Pc\": 2e6, \"omega\": 0.5}]}",
      &oil));
  double state[FUGAX_STATE_SIZE(2)], by[4][FUGAX_STATE_SIZE(2)], both[] = {1, 1}, water[] = {1, 0};
  FAILS(fugax_flash(oil, 0, 300, 1, 1e5, 0, both, NULL, state), FUGAX_UNAVAILABLE,
        "\xc3\x96l has no");
  char half[2] = "x";
  CHECK(fugax_message(half, sizeof half) > 2 && !*half);
  OK(fugax_flash(oil, 0, 300, 1, 1e5, FUGAX_SKIP_ENERGIES, both, NULL, state));
  CHECK(isnan(state[FUGAX_H]) && state[FUGAX_PHASE_COUNT] == 2 && state[FUGAX_V] > 0);
  OK(fugax_flash(oil, 0, 260, 1, 1e5, FUGAX_WARNINGS, water, NULL, state));
  CHECK(strstr(message(), "freezes"));
  OK(fugax_flash_derivatives(oil, 0, 300, 1, 1e5, 0, water, NULL, state, *by));
  CHECK(isnan(by[3][FUGAX_S]) && by[3][FUGAX_V] > 0 && by[0][FUGAX_S] > 0 && *message());
  /* At a given H, all that the oil would change depends on the Cp that it lacks. */
  OK(fugax_flash_derivatives(oil, FUGAX_H, state[FUGAX_H], 1, 1e5, 0, water, NULL, state, *by));
  CHECK(isnan(by[3][FUGAX_T]) && isnan(by[3][FUGAX_X]) && by[0][FUGAX_T] > 0);
  CHECK(strstr(message(), "\xc3\x96l has no"));
  double t[] = {300, 260}, p[] = {1e5, 1e5};
  OK(fugax_flash_many(oil, 2, 0, t, 1, p, FUGAX_WARNINGS | FUGAX_ONE_FEED, water, NULL, *by, NULL));
  CHECK(strstr(message(), "state 1: ") && strstr(message(), "freezes"));
  fugax_close(oil);
}

static void keep_water_in_liquid2(void) {
  fugax_package *wet;
  OK(fugax_open_text("{\"aqueousPhase\": true, \"compounds\": [\"methane\", \"water\"]}", &wet));
  double state[FUGAX_STATE_SIZE(2)], next[FUGAX_STATE_SIZE(2)], both[] = {1, 1};
  OK(fugax_flash(wet, 0, 300, 1, 20e5, 0, both, NULL, state));
  CHECK(state[FUGAX_PHASE_COUNT] == 2 && state[FUGAX_PHASE_VOLUME + FUGAX_LIQUID] == 0);
  CHECK(state[FUGAX_X + 2 * FUGAX_LIQUID2 + 1] > 0.99);
  OK(fugax_flash(wet, 0, 301, 1, 20e5, 0, both, state, next));
  CHECK(next[FUGAX_PHASE_FRACTION + FUGAX_LIQUID2] > 0.49);
  OK(fugax_flash(wet, 0, 301, 1, 20e5, FUGAX_NO_LIQUID2 | FUGAX_WARNINGS, both, state, next));
  CHECK(next[FUGAX_PHASE_FRACTION + FUGAX_LIQUID] > 0.49 && strstr(message(), "not allowed"));
  fugax_close(wet);
}

static void flash_many(void) {
  enum { COUNT = 8300, FAILING = 8200 }; /* More than one lot. */
  static double t[COUNT], p[COUNT], feeds[COUNT][N], states[COUNT][STATE], single[STATE];
  static int statuses[COUNT];
  for (int i = 0; i < COUNT; i++) {
    t[i] = 220 + i * 0.01;
    p[i] = i == FAILING ? -1 : 40e5;
    memcpy(feeds[i], FEED, sizeof FEED);
    feeds[i][0] += i % 7;
  }
  for (int warm = 0; warm < 2; warm++) {
    FAILS(fugax_flash_many(gas, COUNT, FUGAX_T, t, FUGAX_P, p, 0, *feeds, warm ? *states : NULL,
                           *states, statuses),
          FUGAX_INVALID_INPUT, "state 8200: P = -1");
    for (int i = 0; i < COUNT; i++) {
      CHECK(statuses[i] == (i == FAILING) && !isnan(states[i][FUGAX_T]) == (i != FAILING));
      if (i % 97 == 0) {
        OK(fugax_flash(gas, FUGAX_T, t[i], FUGAX_P, p[i], 0, feeds[i], NULL, single));
        CHECK(warm ? fabs(single[FUGAX_H] - states[i][FUGAX_H]) < 1e-6
                   : !memcmp(single, states[i], sizeof single));
      }
    }
  }
  FAILS(fugax_flash_many(gas, 2, FUGAX_H, t, FUGAX_S, p, 0, *feeds, NULL, *states, statuses),
        FUGAX_INVALID_INPUT, "not a flash");
  CHECK(statuses[1] == FUGAX_INVALID_INPUT && isnan(states[1][FUGAX_T]));
  OK(fugax_flash_many(gas, 0, FUGAX_T, NULL, FUGAX_P, NULL, 0, NULL, NULL, NULL, NULL));
}

static void ignore_wild_guesses(void) {
  const double wild[] = {NAN, INFINITY, -1, 0, 1e-320, 0.7, 1e300};
  for (int place = 0; place < STATE; place++) {
    for (size_t w = 0; w < sizeof wild / sizeof *wild; w++) {
      double state[STATE];
      memcpy(state, cold, sizeof state);
      state[place] = wild[w];
      OK(fugax_flash(gas, FUGAX_U, cold[FUGAX_U], FUGAX_V, cold[FUGAX_V], 0, FEED, state, state));
      CHECK(fabs(state[FUGAX_VAPOR_FRACTION] - cold[FUGAX_VAPOR_FRACTION]) < 1e-9);
    }
  }
}

/* With every trap on, rounding upwards and flushing to zero, as some Fortran programs run. */
static void work_in_a_strict_mode(void) {
  static atomic_int threads;
  int own = 6000 + threads++;
  char words[20];
  snprintf(words, sizeof words, "T = %d K", own);
  const FloatMode strict = {.sse = 0xD000, .x87 = 0x0B60};
  float_mode_set(strict);
  fugax_package *mine = open_gas();
  for (int i = 0; i < 100; i++) {
    double state[STATE];
    OK(fugax_flash(gas ? gas : mine, FUGAX_T, 250, FUGAX_P, 40e5, 0, FEED, NULL, state));
    CHECK(!gas || !memcmp(state, cold, sizeof state));
    FAILS(fugax_flash(mine, FUGAX_T, own, FUGAX_P, 1e5, 0, FEED, NULL, state), FUGAX_NO_SOLUTION,
          words);
  }
  fugax_close(mine);
  FloatMode after = float_mode_mask();
  CHECK(after.sse == strict.sse && after.x87 == strict.x87);
}

static void work_on_threads(int count) {
  Thread threads[64];
  for (int i = 0; i < count; i++) {
    threads[i] = start(work_in_a_strict_mode);
  }
  for (int i = 0; i < count; i++) {
    join(threads[i]);
  }
}

int main(void) {
  work_on_threads(4); /* They race to start Java. */
  gas = open_gas();
  OK(flash_tp(250, 40e5, 0, NULL, cold));
  print_answers();
  refuse_bad_input();
  say_what_is_missing();
  keep_water_in_liquid2();
  flash_many();
  ignore_wild_guesses();
  work_on_threads(40);
  return 0;
}
