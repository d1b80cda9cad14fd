/* What the loader needs of an operating system. This folder has it for Windows, and linux/ has a
   file of the same name for each that differs. */
#ifndef FUGAX_PLATFORM_H
#define FUGAX_PLATFORM_H

#include <jni.h>
#include <stdbool.h>
#include <stddef.h>

#ifdef _WIN32
#include <wchar.h>
#include <windows.h>

typedef wchar_t Letter;
#define LETTERS(text) L"" text
#define AS_LETTERS L"%ls"

typedef SRWLOCK Lock;
#define LOCK_INIT SRWLOCK_INIT
#define lock_take AcquireSRWLockExclusive
#define lock_give ReleaseSRWLockExclusive

typedef int SignalMask;

static inline bool platform_is_wine(void) {
  return GetProcAddress(GetModuleHandleW(L"ntdll.dll"), "wine_get_version") != NULL;
}
#else
#include <pthread.h>
#include <signal.h>

typedef char Letter;
#define LETTERS(text) text
#define AS_LETTERS "%s"

typedef pthread_mutex_t Lock;
#define LOCK_INIT PTHREAD_MUTEX_INITIALIZER
#define lock_take pthread_mutex_lock
#define lock_give pthread_mutex_unlock

typedef sigset_t SignalMask;
#endif

/* Keeps this library loaded for good, and gets ready to see threads end. One thread at a time. */
bool platform_prepare(void);

/* Has loader_detach called when this thread ends. */
void platform_detach_at_exit(void);

jstring platform_new_string(JNIEnv *env, const Letter *text);

/* Copies as much of a string as fits into a buffer that is all zeros. */
void platform_read_string(JNIEnv *env, jstring string, Letter *buffer, size_t size);

/* Holds back the host's signals on this thread, and so on the threads that it starts. */
SignalMask signals_hold(void);

void signals_release(const SignalMask *before);

#endif
