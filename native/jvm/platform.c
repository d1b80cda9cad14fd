#include "platform.h"

#include "loader.h"
#include "paths.h"

static DWORD attached_here = TLS_OUT_OF_INDEXES; /* Set on the threads that we must detach. */

BOOL WINAPI DllMain(HINSTANCE library, DWORD reason, void *reserved) {
  (void)library;
  (void)reserved;
  if (reason == DLL_THREAD_DETACH && attached_here != TLS_OUT_OF_INDEXES &&
      TlsGetValue(attached_here)) {
    loader_detach();
  }
  return TRUE;
}

bool platform_prepare(void) {
  path_pin_library(); /* A JVM cannot be unloaded, and it keeps pointers into this library. */
  if (attached_here == TLS_OUT_OF_INDEXES) {
    attached_here = TlsAlloc();
  }
  return true;
}

void platform_detach_at_exit(void) { TlsSetValue(attached_here, &attached_here); }

jstring platform_new_string(JNIEnv *env, const Letter *text) {
  return (*env)->NewString(env, text, (jsize)wcslen(text));
}

void platform_read_string(JNIEnv *env, jstring string, Letter *buffer, size_t size) {
  jsize length = (*env)->GetStringLength(env, string);
  (*env)->GetStringRegion(env, string, 0, min(length, (jsize)size - 1), buffer);
}

/* Windows gives a console's signals a thread of their own. */
SignalMask signals_hold(void) { return 0; }

void signals_release(const SignalMask *before) { (void)before; }
