/* What the C API's test programs share. They run from the project's root, on Linux and Windows. */
#ifndef FUGAX_TEST_HOST_H
#define FUGAX_TEST_HOST_H

#include <fugax.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { N = 10, STATE = FUGAX_STATE_SIZE(N) };

static const double FEED[N] = {1.5, 2, 85, 6, 3, 0.6, 1, 0.3, 0.3, 0.3};

static inline const char *message(void) {
  static _Thread_local char text[4096];
  fugax_message(text, sizeof text);
  return text;
}

#define CHECK(condition) \
  ((condition)           \
       ? (void)0         \
       : (printf("line %d: %s fails. Message: %s\n", __LINE__, #condition, message()), exit(1)))
#define OK(call) CHECK((call) == FUGAX_OK)
#define FAILS(call, status, words) CHECK((call) == (status) && strstr(message(), words))

static inline fugax_package *open_gas(void) {
  fugax_package *gas;
  OK(fugax_open_file("samples/pipeline-gas.json", &gas));
  return gas;
}

#ifdef _WIN32
#include <windows.h>
typedef HANDLE Thread;
static inline DWORD WINAPI run_job(void *job) { return ((void (*)(void))job)(), 0; }
static inline Thread start(void (*job)(void)) {
  return CreateThread(NULL, 0, run_job, (void *)job, 0, NULL);
}
static inline void join(Thread thread) { WaitForSingleObject(thread, INFINITE); }
#else
#include <pthread.h>
typedef pthread_t Thread;
static inline void *run_job(void *job) { return ((void (*)(void))job)(), NULL; }
static inline Thread start(void (*job)(void)) {
  Thread thread;
  CHECK(pthread_create(&thread, NULL, run_job, (void *)job) == 0);
  return thread;
}
static inline void join(Thread thread) { pthread_join(thread, NULL); }
#endif

#endif
