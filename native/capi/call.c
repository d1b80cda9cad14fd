#include "call.h"

#include <stdarg.h>
#include <stdatomic.h>
#include <stdio.h>
#include <string.h>

#include "../jvm/loader.h"
#include "../jvm/log.h"
#include "fugax.h"

enum { LONGEST_MESSAGE = 4096, LONGEST_TEXT = 64 << 20 };

static _Thread_local struct {
  int status;
  char message[LONGEST_MESSAGE];
} last;

static Lock lock = LOCK_INIT;
static _Atomic(jclass) entry;
static jmethodID methods[METHODS];

/* Copies UTF-8 that fits, and never half a character. */
static void copy_text(char *to, size_t size, const char *from, size_t length) {
  if (length >= size) {
    for (length = size - 1; length > 0 && (from[length] & 0xC0) == 0x80;) {
      length--;
    }
  }
  memcpy(to, from, length);
  to[length] = '\0';
}

size_t fugax_message(char *buffer, size_t size) {
  size_t length = strlen(last.message);
  if (buffer && size > 0) {
    copy_text(buffer, size, last.message, length);
  }
  return length;
}

void status_clear(void) {
  last.status = FUGAX_OK;
  last.message[0] = '\0';
}

int status_get(void) { return last.status; }

int status_fail(int status, const char *format, ...) {
  if (last.status == FUGAX_OK) {
    last.status = status;
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(last.message, sizeof last.message, format, arguments);
    va_end(arguments);
  }
  return last.status;
}

/* Status.tell: the first failure stands, and without one the first warning. */
static void JNICALL tell(JNIEnv *env, jclass type, jint status, jbyteArray words) {
  (void)type;
  if (last.status == FUGAX_OK && (status != FUGAX_OK || !last.message[0])) {
    char text[LONGEST_MESSAGE];
    jsize length = (*env)->GetArrayLength(env, words);
    length = length < LONGEST_MESSAGE ? length : LONGEST_MESSAGE;
    (*env)->GetByteArrayRegion(env, words, 0, length, (jbyte *)text);
    copy_text(last.message, sizeof last.message, text, (size_t)length);
    last.status = status;
  }
}

static bool bind_methods(JNIEnv *env, jclass type, jclass status) {
  static const char *const names[METHODS] = {
      "open", "count", "name", "property", "twoPhase", "lnPhi", "flash", "derivatives", "many"};
  JNINativeMethod native = {"tell", "(I[B)V", (void *)tell};
  bool found = (*env)->RegisterNatives(env, status, &native, 1) == JNI_OK;
  for (int i = 0; i < METHODS && found; i++) {
    methods[i] = (*env)->GetStaticMethodID(env, type, names[i],
                                           "(Lorg/fugax/capi/OpenPackage;[D[B)Ljava/lang/Object;");
    found = methods[i] != NULL;
  }
  return !loader_caught(env, LETTERS("fugax.jar is of another version. Install Fugax again.")) &&
         found;
}

/* Kept out of line, with its large buffer. A failure is tried again by the next call. */
static __attribute__((noinline)) JNIEnv *connect_or_explain(void) {
  char heard[LONGEST_MESSAGE] = "";
  log_listen(heard, sizeof heard);
  lock_take(&lock);
  if (!entry) {
    jclass type = loader_class("org.fugax.capi.Entry");
    jclass status = type ? loader_class("org.fugax.capi.Status") : NULL;
    JNIEnv *env = status ? loader_env() : NULL;
    entry = env && bind_methods(env, type, status) ? type : NULL;
  }
  lock_give(&lock);
  JNIEnv *env = entry ? loader_env() : NULL;
  log_listen(NULL, 0);
  if (!env) {
    status_fail(FUGAX_SYSTEM_ERROR, "%s", heard);
  }
  return env;
}

static __attribute__((noinline)) void explain_exception(JNIEnv *env) {
  char heard[LONGEST_MESSAGE] = "";
  log_listen(heard, sizeof heard);
  loader_caught(env, LETTERS("A call failed inside Fugax:"));
  log_listen(NULL, 0);
  status_fail(FUGAX_SYSTEM_ERROR, "%s", heard);
}

Call call_begin(size_t numbers) {
  Call call = {.host = float_mode_mask()};
  JNIEnv *env = entry ? loader_env() : NULL;
  call.env = env = env ? env : connect_or_explain();
  if (env && !(call.numbers = (*env)->NewDoubleArray(env, (jsize)numbers))) {
    explain_exception(env);
  }
  return call;
}

void call_put(Call *call, const double *numbers, size_t count) {
  if (call->numbers) {
    (*call->env)
        ->SetDoubleArrayRegion(call->env, call->numbers, call->written, (jsize)count, numbers);
    call->written += (jsize)count;
  }
}

bool call_run(Call *call, Method method, jobject package, const char *text) {
  JNIEnv *env = call->env;
  size_t length = text ? strlen(text) : 0;
  if (length > LONGEST_TEXT) {
    status_fail(FUGAX_INVALID_INPUT, "the text is longer than %d MB", LONGEST_TEXT >> 20);
    return false;
  }
  if (!call->numbers) {
    return false;
  }
  jbyteArray bytes = text ? (*env)->NewByteArray(env, (jsize)length) : NULL;
  if (bytes) {
    (*env)->SetByteArrayRegion(env, bytes, 0, (jsize)length, (const jbyte *)text);
  }
  if (bytes || !text) {
    const jvalue arguments[] = {{.l = package}, {.l = call->numbers}, {.l = bytes}};
    call->answer = (*env)->CallStaticObjectMethodA(env, entry, methods[method], arguments);
  }
  if ((*env)->ExceptionCheck(env)) {
    explain_exception(env);
  }
  if (bytes) {
    (*env)->DeleteLocalRef(env, bytes);
  }
  return call->answer != NULL;
}

void call_get(Call *call, double *numbers, size_t count) {
  if (call->answer && numbers) {
    (*call->env)->GetDoubleArrayRegion(call->env, call->answer, call->read, (jsize)count, numbers);
    call->read += (jsize)count;
  }
}

int call_end(Call *call) {
  if (call->numbers) {
    (*call->env)->DeleteLocalRef(call->env, call->numbers);
    (*call->env)->DeleteLocalRef(call->env, call->answer);
  }
  float_mode_set(call->host);
  return last.status;
}
