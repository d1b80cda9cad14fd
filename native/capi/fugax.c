/* The functions of fugax.h: pointers are checked here, and everything else in Java. The order of
   the numbers in each call is that which Entry documents. */
#include "fugax.h"

#include <math.h>
#include <stdlib.h>

#include "../jvm/loader.h"
#include "../jvm/paths.h"
#include "call.h"

#define LENGTH(array) (sizeof(array) / sizeof *(array))
#define GIVEN(pointer) given(pointer, #pointer, __func__)

/* Many states go to Java in lots of about this many numbers, so any count fits its heap. */
enum { LOT = 1 << 19, MOST_STATES_IN_LOT = 8192 };

struct fugax_package {
  jobject object;
  size_t n;
};

static bool given(const void *pointer, const char *name, const char *function) {
  if (!pointer) {
    status_fail(FUGAX_INVALID_INPUT, "%s was given NULL for %s", function, name);
  }
  return pointer != NULL;
}

static int open_package(const char *text, bool is_path, fugax_package **package) {
  SignalMask host = signals_hold(); /* Java starts a thread to read its first jar. */
  Call call = call_begin(1);
  call_put(&call, &(double){is_path}, 1);
  fugax_package opened = {0};
  if (call_run(&call, OPEN, NULL, text)) {
    double n = 0;
    Call counting = call_begin(0);
    call_run(&counting, COUNT, call.answer, NULL);
    call_get(&counting, &n, 1);
    opened.n = (size_t)n;
    if (call_end(&counting) == FUGAX_OK) {
      opened.object = (*call.env)->NewGlobalRef(call.env, call.answer);
    }
  }
  if (opened.object && (*package = malloc(sizeof opened))) {
    **package = opened;
  } else {
    status_fail(FUGAX_SYSTEM_ERROR, "there is no memory for another package");
    if (opened.object) {
      (*call.env)->DeleteGlobalRef(call.env, opened.object);
    }
  }
  int status = call_end(&call);
  signals_release(&host);
  return status;
}

int fugax_open_file(const char *path, fugax_package **package) {
  status_clear();
  if (!GIVEN(package) || (*package = NULL, !GIVEN(path))) {
    return status_get();
  }
  char full[4096];
  return open_package(path_for_java(path, full, sizeof full), true, package);
}

int fugax_open_text(const char *json, fugax_package **package) {
  status_clear();
  if (!GIVEN(package) || (*package = NULL, !GIVEN(json))) {
    return status_get();
  }
  return open_package(json, false, package);
}

void fugax_close(fugax_package *package) {
  if (package) {
    FloatMode host = float_mode_mask();
    JNIEnv *env = loader_env();
    if (env) {
      (*env)->DeleteGlobalRef(env, package->object);
    }
    float_mode_set(host);
    free(package);
  }
}

int fugax_compound_count(const fugax_package *package) { return package ? (int)package->n : 0; }

int fugax_compound_name(const fugax_package *package, int compound, char *buffer, size_t size) {
  status_clear();
  if (!GIVEN(package) || !GIVEN(buffer)) {
    return status_get();
  }
  Call call = call_begin(1);
  call_put(&call, &(double){compound}, 1);
  if (call_run(&call, NAME, package->object, NULL)) {
    jsize length = (*call.env)->GetArrayLength(call.env, call.answer);
    if ((size_t)length < size) {
      (*call.env)->GetByteArrayRegion(call.env, call.answer, 0, length, (jbyte *)buffer);
      buffer[length] = '\0';
    } else {
      status_fail(FUGAX_INVALID_INPUT, "the name of compound %d needs a buffer of %d bytes",
                  compound, (int)length + 1);
    }
  }
  return call_end(&call);
}

static Call begin_phase(const fugax_package *package, int phase, double t, double p, int wanted,
                        const double *amounts) {
  Call call = call_begin(4 + package->n);
  call_put(&call, (const double[]){phase, t, p, wanted}, 4);
  call_put(&call, amounts, package->n);
  return call;
}

static int end_property(Call *call, Method method, const fugax_package *package, const char *name,
                        double *values, size_t capacity, size_t *count) {
  if (call_run(call, method, package->object, name)) {
    size_t length = (size_t)(*call->env)->GetArrayLength(call->env, call->answer);
    if (length > capacity) {
      status_fail(FUGAX_INVALID_INPUT, "%s has %d values, but there is room for %d", name,
                  (int)length, (int)capacity);
    } else {
      call_get(call, values, length);
      if (count) {
        *count = length;
      }
    }
  }
  return call_end(call);
}

int fugax_phase_property(const fugax_package *package, int phase, double t, double p,
                         const double *amounts, const char *name, double *values, size_t capacity,
                         size_t *count) {
  status_clear();
  if (!GIVEN(package) || !GIVEN(amounts) || !GIVEN(name) || !GIVEN(values)) {
    return status_get();
  }
  Call call = begin_phase(package, phase, t, p, 0, amounts);
  return end_property(&call, PROPERTY, package, name, values, capacity, count);
}

int fugax_two_phase_property(const fugax_package *package, int phase, int other_phase, double t,
                             double p, const double *amounts, const double *other_amounts,
                             const char *name, double *values, size_t capacity, size_t *count) {
  status_clear();
  if (!GIVEN(package) || !GIVEN(amounts) || !GIVEN(other_amounts) || !GIVEN(name) ||
      !GIVEN(values)) {
    return status_get();
  }
  Call call = call_begin(4 + 2 * package->n);
  call_put(&call, (const double[]){phase, t, p, other_phase}, 4);
  call_put(&call, amounts, package->n);
  call_put(&call, other_amounts, package->n);
  return end_property(&call, TWO_PHASE, package, name, values, capacity, count);
}

int fugax_ln_phi(const fugax_package *package, int phase, double t, double p, const double *amounts,
                 double *ln_phi, double *by_t, double *by_p, double *by_moles) {
  status_clear();
  if (!GIVEN(package) || !GIVEN(amounts)) {
    return status_get();
  }
  int wanted = (ln_phi ? 1 : 0) | (by_t ? 2 : 0) | (by_p ? 4 : 0) | (by_moles ? 8 : 0);
  Call call = begin_phase(package, phase, t, p, wanted, amounts);
  call_run(&call, LN_PHI, package->object, NULL);
  call_get(&call, ln_phi, package->n);
  call_get(&call, by_t, package->n);
  call_get(&call, by_p, package->n);
  call_get(&call, by_moles, package->n * package->n);
  return call_end(&call);
}

/* The states of one call to Java. */
typedef struct {
  int first, second, options;
  size_t start, count;
  const double *first_values, *second_values, *amounts, *guesses;
} Lot;

static Call run_lot(const fugax_package *package, Method method, Lot lot) {
  size_t amounts = package->n * (lot.options & FUGAX_ONE_FEED ? 1 : lot.count);
  size_t guesses = lot.guesses ? lot.count * FUGAX_STATE_SIZE(package->n) : 0;
  Call call = call_begin(5 + 2 * lot.count + amounts + guesses);
  const double head[] = {lot.first,         lot.second,        lot.options,       (double)lot.start,
                         (double)lot.count, *lot.first_values, *lot.second_values};
  /* Every copy enters Java, so a single state's values go with the head. */
  call_put(&call, head, lot.count == 1 ? LENGTH(head) : 5);
  if (lot.count > 1) {
    call_put(&call, lot.first_values, lot.count);
    call_put(&call, lot.second_values, lot.count);
  }
  call_put(&call, lot.amounts, amounts);
  if (lot.guesses) {
    call_put(&call, lot.guesses, guesses);
  }
  call_run(&call, method, package->object, NULL);
  return call;
}

int fugax_flash(const fugax_package *package, int first, double first_value, int second,
                double second_value, int options, const double *amounts, const double *guess,
                double *state) {
  status_clear();
  if (!GIVEN(package) || !GIVEN(amounts) || !GIVEN(state)) {
    return status_get();
  }
  Lot lot = {first, second, options, 0, 1, &first_value, &second_value, amounts, guess};
  Call call = run_lot(package, FLASH, lot);
  call_get(&call, state, FUGAX_STATE_SIZE(package->n));
  return call_end(&call);
}

int fugax_flash_derivatives(const fugax_package *package, int first, double first_value, int second,
                            double second_value, int options, const double *amounts,
                            const double *guess, double *state, double *derivatives) {
  status_clear();
  if (!GIVEN(package) || !GIVEN(amounts) || !GIVEN(state) || !GIVEN(derivatives)) {
    return status_get();
  }
  Lot lot = {first, second, options, 0, 1, &first_value, &second_value, amounts, guess};
  Call call = run_lot(package, DERIVATIVES, lot);
  call_get(&call, state, FUGAX_STATE_SIZE(package->n));
  call_get(&call, derivatives, (2 + package->n) * FUGAX_STATE_SIZE(package->n));
  return call_end(&call);
}

static void flash_lot(const fugax_package *package, Lot lot, double *states, int *statuses) {
  size_t numbers = lot.count * FUGAX_STATE_SIZE(package->n);
  Call call = run_lot(package, MANY, lot);
  call_get(&call, states, numbers);
  for (size_t i = 0; i < numbers && !call.answer; i++) {
    states[i] = NAN;
  }
  for (size_t i = 0; i < lot.count && statuses; i++) {
    double status = status_get();
    call_get(&call, &status, 1);
    statuses[i] = (int)status;
  }
  call_end(&call);
}

int fugax_flash_many(const fugax_package *package, size_t count, int first,
                     const double *first_values, int second, const double *second_values,
                     int options, const double *amounts, const double *guesses, double *states,
                     int *statuses) {
  status_clear();
  if (!GIVEN(package) || count == 0 || !GIVEN(first_values) || !GIVEN(second_values) ||
      !GIVEN(amounts) || !GIVEN(states)) {
    return status_get();
  }
  size_t size = FUGAX_STATE_SIZE(package->n);
  size_t most = LOT / size < MOST_STATES_IN_LOT ? LOT / size + 1 : MOST_STATES_IN_LOT;
  for (size_t at = 0; at < count; at += most) {
    Lot lot = {first,
               second,
               options,
               at,
               count - at < most ? count - at : most,
               first_values + at,
               second_values + at,
               options & FUGAX_ONE_FEED ? amounts : amounts + at * package->n,
               guesses ? guesses + at * size : NULL};
    SignalMask host = signals_hold(); /* The pool's new threads inherit this thread's mask. */
    flash_lot(package, lot, states + at * size, statuses ? statuses + at : NULL);
    signals_release(&host);
  }
  return status_get();
}
