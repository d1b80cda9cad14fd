/* One call into org.fugax.capi.Entry, and the calling thread's status and message. */
#ifndef FUGAX_CALL_H
#define FUGAX_CALL_H

#include <jni.h>
#include <stdbool.h>
#include <stddef.h>

#include "../jvm/float_mode.h"

/* The methods of Entry. Each takes a package, numbers and bytes, and returns an object. */
typedef enum {
  OPEN,
  COUNT,
  NAME,
  PROPERTY,
  TWO_PHASE,
  LN_PHI,
  FLASH,
  DERIVATIVES,
  MANY,
  METHODS
} Method;

/* After a step has failed, the later ones do nothing. */
typedef struct {
  JNIEnv *env;
  FloatMode host;
  jdoubleArray numbers;
  jsize written;
  jobject answer;
  jsize read;
} Call;

/* Forgets the thread's last status and message. */
void status_clear(void);

/* Keeps the first failure since status_clear, and returns its status. */
int status_fail(int status, const char *format, ...) __attribute__((format(__printf__, 2, 3)));

int status_get(void);

/* Starts Java if need be, and makes room for so many numbers. call_end must follow. */
Call call_begin(size_t numbers);

void call_put(Call *call, const double *numbers, size_t count);

/* Whether there is an answer. The text may be NULL. */
bool call_run(Call *call, Method method, jobject package, const char *text);

/* Takes the answer's next numbers; NULL takes none. */
void call_get(Call *call, double *numbers, size_t count);

/* Returns the thread's status. */
int call_end(Call *call);

#endif
