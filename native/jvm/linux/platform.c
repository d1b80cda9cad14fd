#include "../platform.h"

#include "../loader.h"
#include "../log.h"

static pthread_key_t attached_here;
static bool prepared;

static void detach(void *unused) {
  (void)unused;
  loader_detach();
}

/* The linker's -z nodelete keeps the library loaded. */
bool platform_prepare(void) {
  prepared = prepared || pthread_key_create(&attached_here, detach) == 0;
  if (!prepared) {
    log_line("This program has used up its keys for thread-local data.");
  }
  return prepared;
}

void platform_detach_at_exit(void) { pthread_setspecific(attached_here, &attached_here); }

jstring platform_new_string(JNIEnv *env, const Letter *text) {
  return (*env)->NewStringUTF(env, text);
}

void platform_read_string(JNIEnv *env, jstring string, Letter *buffer, size_t size) {
  jsize length = (*env)->GetStringLength(env, string);
  jsize most = (jsize)(size - 1) / 3;
  (*env)->GetStringUTFRegion(env, string, 0, length < most ? length : most, buffer);
}

/* These come from the thread itself, and Java cannot run where they are blocked. */
static void admit_faults(sigset_t *mask) {
  sigdelset(mask, SIGSEGV);
  sigdelset(mask, SIGBUS);
  sigdelset(mask, SIGFPE);
  sigdelset(mask, SIGILL);
}

SignalMask signals_hold(void) {
  sigset_t held, before;
  sigfillset(&held);
  admit_faults(&held);
  pthread_sigmask(SIG_SETMASK, &held, &before);
  admit_faults(&before);
  return before;
}

void signals_release(const SignalMask *before) { pthread_sigmask(SIG_SETMASK, before, NULL); }
