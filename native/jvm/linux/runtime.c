#include "../runtime.h"

#include <dlfcn.h>
#include <limits.h>
#include <semaphore.h>
#include <stdatomic.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <unistd.h>

#include "../log.h"
#include "../paths.h"
#include "host_state.h"

typedef jint(JNICALL *CreateJavaVm)(JavaVM **, void **, void *);
typedef jint(JNICALL *GetCreatedJavaVms)(JavaVM **, jsize, jsize *);
typedef void *(*OpenImage)(const char *, jint *);
typedef void (*CloseImage)(void *);

/* A process gets one attempt to create a JVM. */
static struct {
  CreateJavaVm create;
  bool made;
  sem_t finished;
  atomic_bool under_way;
  JavaVM *vm;
  Lock output_lock;
  char output[1500];
} attempt = {.output_lock = LOCK_INIT};

/* What a starting JVM prints is kept to explain a failure. */
static jint JNICALL on_print(FILE *stream, const char *format, va_list arguments) {
  (void)stream;
  char text[sizeof attempt.output];
  int length = vsnprintf(text, sizeof text, format, arguments);
  if (attempt.under_way) {
    lock_take(&attempt.output_lock);
    strncat(attempt.output, text, sizeof attempt.output - 1 - strlen(attempt.output));
    lock_give(&attempt.output_lock);
  }
  return length;
}

/* A JVM that cannot start calls this and then ends the process, so its thread never goes back. */
static void JNICALL on_abort(void) {
  if (attempt.under_way) {
    sem_post(&attempt.finished);
    for (;;) {
      pause();
    }
  }
}

static void JNICALL on_exit_call(jint status) {
  (void)status;
  on_abort();
}

/* Java cuts the main thread's stack down to -Xss, and Fortran keeps large arrays there. */
static unsigned long stack_kilobytes(void) {
  const rlim_t least = 1 << 20, most = 1 << 30;
  struct rlimit limit = {.rlim_cur = least};
  getrlimit(RLIMIT_STACK, &limit);
  return (limit.rlim_cur < least ? least : limit.rlim_cur > most ? most : limit.rlim_cur) >> 10;
}

static void *create_vm(void *unused) {
  char stack[32];
  snprintf(stack, sizeof stack, "-Xss%luk", stack_kilobytes());
  JavaVMOption options[] = {
      {"vfprintf", (void *)on_print},
      {"abort", (void *)on_abort},
      {"exit", (void *)on_exit_call},
      {stack, NULL},
      {"-XX:-MaxFDLimit", NULL},             /* The limit on open files is the host's. */
      {"-XX:+DisableAttachMechanism", NULL}, /* It would leave a socket in /tmp. */
#include "../options.inc"
  };
  JavaVMInitArgs arguments = {JNI_VERSION_1_8, sizeof options / sizeof *options, options,
                              JNI_FALSE};
  JavaVM *vm;
  void *env;
  if (attempt.create(&vm, &env, &arguments) == JNI_OK) {
    (*vm)->DetachCurrentThread(vm);
    attempt.vm = vm;
  }
  attempt.under_way = false;
  sem_post(&attempt.finished);
  return unused;
}

static void start(void *library) {
  attempt.made = true;
  attempt.create = (CreateJavaVm)dlsym(library, "JNI_CreateJavaVM");
  if (!attempt.create || sem_init(&attempt.finished, 0, 0) != 0) {
    return;
  }
  attempt.under_way = true;
  host_state_save();
  /* Java's threads inherit the mask, so none of them takes a signal that the host waits for. */
  SignalMask host = signals_hold();
  pthread_t thread;
  if (pthread_create(&thread, NULL, create_vm, NULL) == 0) {
    pthread_detach(thread);
    while (sem_wait(&attempt.finished) != 0) {
    }
  }
  host_state_restore(attempt.vm != NULL);
  signals_release(&host);
}

/* A JVM opens its class library before it reads our hooks, and ends the process if it cannot. */
static bool class_library_opens(Path home) {
  void *reader = dlopen(path_join(home, "lib/libjimage.so").text, RTLD_LAZY);
  OpenImage open_image = reader ? (OpenImage)dlsym(reader, "JIMAGE_Open") : NULL;
  CloseImage close_image = reader ? (CloseImage)dlsym(reader, "JIMAGE_Close") : NULL;
  Path file = path_join(home, "lib/modules");
  jint error;
  void *image = open_image && close_image ? open_image(file.text, &error) : NULL;
  if (image) {
    close_image(image);
  } else {
    log_line("Cannot read %s: it is missing or damaged.", file.text);
  }
  if (reader) {
    dlclose(reader);
  }
  return image != NULL;
}

static void *load_library(Path home) {
  Path file = path_join(home, "lib/server/libjvm.so");
  if (!path_exists(file)) {
    return NULL;
  }
  void *library = dlopen(file.text, RTLD_NOW | RTLD_GLOBAL);
  if (!library) {
    log_line("Cannot load %s.", dlerror());
  } else if (!class_library_opens(home)) {
    dlclose(library);
    return NULL;
  }
  return library;
}

static Path path_of(const char *text, size_t length) {
  Path path = {0};
  if (length < sizeof path.text) {
    memcpy(path.text, text, length);
  }
  return path;
}

/* The runtime of a java on the PATH. */
static void *load_from_path(void) {
  void *library = NULL;
  for (const char *next = getenv("PATH"); next && *next && !library;) {
    size_t length = strcspn(next, ":");
    char real[PATH_MAX];
    if (*next == '/' && realpath(path_join(path_of(next, length), "java").text, real)) {
      library = load_library(path_join(path_of(real, (size_t)(strrchr(real, '/') - real)), ".."));
    }
    next += length + (next[length] == ':');
  }
  return library;
}

static void *find_library(void) {
  Path own = path_join(path_of_product(), "runtime");
  const char *home = getenv("JAVA_HOME");
  void *library = load_library(own);
  library = library || !home ? library : load_library(path_of(home, strlen(home)));
  library = library ? library : load_from_path();
  if (!library) {
    log_line(
        "No usable Java runtime in %s, in JAVA_HOME or on the PATH. Install Java 17 or newer, or "
        "set JAVA_HOME to it.",
        own.text);
  }
  return library;
}

static JavaVM *running_in(void *library) {
  GetCreatedJavaVms list = (GetCreatedJavaVms)dlsym(library, "JNI_GetCreatedJavaVMs");
  JavaVM *vm;
  jsize count = 0;
  return list && list(&vm, 1, &count) == JNI_OK && count > 0 ? vm : NULL;
}

JavaVM *runtime_start_or_join(void) {
  if (!attempt.made) {
    void *library = dlopen("libjvm.so", RTLD_NOW | RTLD_NOLOAD);
    JavaVM *running = library ? running_in(library) : NULL;
    if (running) {
      return running;
    }
    if (!library && !(library = find_library())) {
      return NULL;
    }
    start(library);
  }
  if (!attempt.vm) {
    log_line(
        "The Java runtime did not start. It must be 17 or newer; check JAVA_HOME, "
        "JAVA_TOOL_OPTIONS and _JAVA_OPTIONS, then restart this program. Java says: %s",
        attempt.output);
  }
  return attempt.vm;
}
