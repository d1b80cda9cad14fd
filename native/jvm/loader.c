#include "loader.h"

#include <stdarg.h>

#include "float_mode.h"
#include "log.h"
#include "paths.h"
#include "runtime.h"

static Lock lock = LOCK_INIT;
static JavaVM *vm;
static jobject class_loader;

void loader_detach(void) {
  FloatMode host = float_mode_mask();
  (*vm)->DetachCurrentThread(vm);
  float_mode_set(host);
}

JNIEnv *loader_env(void) {
  void *env;
  if ((*vm)->GetEnv(vm, &env, JNI_VERSION_1_8) == JNI_OK) {
    return env;
  }
  SignalMask host = signals_hold(); /* Attaching would change the thread's mask. */
  jint attached = (*vm)->AttachCurrentThreadAsDaemon(vm, &env, NULL);
  signals_release(&host);
  if (attached != JNI_OK) {
    log_line(
        LETTERS("Java refused a thread of this program: it is out of memory, or has shut down."));
    return NULL;
  }
  platform_detach_at_exit();
  return env;
}

/* Calls a constructor ("<init>"), a method of the target, or without a target a static method.
   Does nothing while an exception is pending, so a chain of calls needs one check at its end. */
static jobject call(JNIEnv *env, jobject target, const char *class_name, const char *name,
                    const char *signature, ...) {
  jclass type = (*env)->ExceptionCheck(env) ? NULL : (*env)->FindClass(env, class_name);
  if (!type) {
    return NULL;
  }
  bool constructs = name[0] == '<';
  jmethodID method = target || constructs ? (*env)->GetMethodID(env, type, name, signature)
                                          : (*env)->GetStaticMethodID(env, type, name, signature);
  if (!method) {
    return NULL;
  }
  va_list arguments;
  va_start(arguments, signature);
  jobject result = constructs ? (*env)->NewObjectV(env, type, method, arguments)
                   : target   ? (*env)->CallObjectMethodV(env, target, method, arguments)
                              : (*env)->CallStaticObjectMethodV(env, type, method, arguments);
  va_end(arguments);
  return (*env)->ExceptionCheck(env) ? NULL : result;
}

bool loader_caught(JNIEnv *env, const Letter *context) {
  if (!(*env)->ExceptionCheck(env)) {
    return false;
  }
  jthrowable thrown = (*env)->ExceptionOccurred(env);
  (*env)->ExceptionClear(env);
  Letter words[1000] = {0};
  if ((*env)->PushLocalFrame(env, 8) == JNI_OK) {
    jstring text = call(env, thrown, "java/lang/Object", "toString", "()Ljava/lang/String;");
    if (text) {
      platform_read_string(env, text, words, sizeof words / sizeof *words);
    }
    (*env)->PopLocalFrame(env, NULL);
  }
  (*env)->ExceptionClear(env);
  (*env)->DeleteLocalRef(env, thrown);
  log_line(AS_LETTERS " " AS_LETTERS, context, words);
  return true;
}

static jobject new_class_loader(JNIEnv *env, Path jar) {
  jobject file = call(env, NULL, "java/io/File", "<init>", "(Ljava/lang/String;)V",
                      platform_new_string(env, jar.text));
  jobject uri = call(env, file, "java/io/File", "toURI", "()Ljava/net/URI;");
  /* In the URL of a resource, "!/" would end the jar's name. */
  jobject text = call(env, uri, "java/net/URI", "toString", "()Ljava/lang/String;");
  text = call(env, text, "java/lang/String", "replace",
              "(Ljava/lang/CharSequence;Ljava/lang/CharSequence;)Ljava/lang/String;",
              text ? (*env)->NewStringUTF(env, "!") : NULL,
              text ? (*env)->NewStringUTF(env, "%21") : NULL);
  jobject url = call(env, NULL, "java/net/URL", "<init>", "(Ljava/lang/String;)V", text);
  jobject urls = url ? (*env)->NewObjectArray(env, 1, (*env)->GetObjectClass(env, url), url) : NULL;
  jobject parent = call(env, NULL, "java/lang/ClassLoader", "getPlatformClassLoader",
                        "()Ljava/lang/ClassLoader;");
  jobject loader = call(env, NULL, "java/net/URLClassLoader", "<init>",
                        "([Ljava/net/URL;Ljava/lang/ClassLoader;)V", urls, parent);
  return loader ? (*env)->NewGlobalRef(env, loader) : NULL;
}

static bool have_vm(void) {
  if (!vm && platform_prepare()) {
    vm = runtime_start_or_join();
  }
  return vm != NULL;
}

static jclass load_class(const char *name) {
  Path jar = path_join(path_of_product(), LETTERS("fugax.jar"));
  if (!class_loader && !path_exists(jar)) {
    log_line(AS_LETTERS " is missing. Install Fugax again.", jar.text);
    return NULL;
  }
  JNIEnv *env = path_suits_java(path_of_product()) && have_vm() ? loader_env() : NULL;
  if (!env) {
    return NULL;
  }
  jclass found = NULL;
  if ((*env)->PushLocalFrame(env, 32) == JNI_OK) {
    if (!class_loader) {
      class_loader = new_class_loader(env, jar);
    }
    if (class_loader) {
      found = call(env, class_loader, "java/lang/ClassLoader", "loadClass",
                   "(Ljava/lang/String;)Ljava/lang/Class;", (*env)->NewStringUTF(env, name));
    }
    found = found ? (*env)->NewGlobalRef(env, found) : NULL;
    (*env)->PopLocalFrame(env, NULL);
  }
  loader_caught(env, LETTERS("Cannot load fugax.jar: it or the runtime is damaged (install Fugax "
                             "again), or the Java in this program is older than 17."));
  return found;
}

jclass loader_class(const char *name) {
  lock_take(&lock);
  jclass found = load_class(name);
  lock_give(&lock);
  return found;
}
