/* Finds a Java runtime and starts it, or joins the one that the host runs. */
#ifndef FUGAX_RUNTIME_H
#define FUGAX_RUNTIME_H

#include <jni.h>
#include <stdbool.h>

/* The process's one JVM, or NULL after a line in the log. For one thread at a time. */
JavaVM *runtime_start_or_join(void);

/* Windows only. Whether the process has loaded no Java, or runs one that is new enough to join. */
bool runtime_is_free_or_fit(void);

#endif
