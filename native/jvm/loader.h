/* Loads fugax.jar into a JVM, for every front end of this library. Mask floating-point exceptions
   first (float_mode.h). Each failure leaves a line in the log. */
#ifndef FUGAX_LOADER_H
#define FUGAX_LOADER_H

#include <jni.h>
#include <stdbool.h>

#include "platform.h"

/* A global reference to a class of the jar, such as "org.fugax.com.Server", or NULL. The first
   call starts or joins the JVM. The jar has a class loader of its own, so that a host's versions
   of the same libraries do not meet ours. */
jclass loader_class(const char *name);

/* The calling thread's environment, or NULL. The thread stays attached, as a daemon, until it ends.
   Only after loader_class has succeeded. */
JNIEnv *loader_env(void);

/* For the platform to call, as a thread ends that loader_env has attached. */
void loader_detach(void);

/* Whether a Java exception is pending. If so, logs it after the given words and clears it. */
bool loader_caught(JNIEnv *env, const Letter *context);

#endif
