#include "bridge.h"

#include "../jvm/float_mode.h"
#include "../jvm/loader.h"
#include "../jvm/log.h"
#include "../jvm/paths.h"
#include "apartments.h"
#include "arrays.h"

#define ADDRESS(pointer) ((jlong)(uintptr_t)(pointer))

enum { START, CREATE, CALL, CALL_AS, DESCRIBE, INTERFACES_OF, METHODS };

static SRWLOCK lock = SRWLOCK_INIT;
static jclass server;
static jmethodID methods[METHODS];

static void WINAPI log_text(const wchar_t *text) { log_line(L"%ls", text); }

static bool find_methods(JNIEnv *env, jclass type) {
  static const char *const names[METHODS][2] = {{"start", "(Ljava/lang/String;[J)V"},
                                                {"create", "(Ljava/lang/String;J)J"},
                                                {"call", "(JIJ)I"},
                                                {"callAs", "(JIIJ)I"},
                                                {"describeInterfaces", "()Ljava/lang/String;"},
                                                {"interfacesOf", "(J)J"}};
  bool found = true;
  for (int i = 0; i < METHODS && found; i++) {
    found = (methods[i] = (*env)->GetStaticMethodID(env, type, names[i][0], names[i][1])) != NULL;
  }
  return found;
}

static bool start_server(JNIEnv *env, jclass type, const HostCalls *host) {
  jstring folder =
      find_methods(env, type) ? platform_new_string(env, path_of_product().text) : NULL;
  /* In the order of Server.FUNCTIONS. */
  const jlong functions[] = {ADDRESS(find_stub),
                             ADDRESS(host->find_signature),
                             ADDRESS(host->call),
                             ADDRESS(log_text),
                             ADDRESS(host->find_owner_window),
                             ADDRESS(host->wait_modally),
                             ADDRESS(put_numbers),
                             ADDRESS(put_strings),
                             ADDRESS(clear_variants),
                             ADDRESS(host->leave_error),
                             ADDRESS(query_marshaler),
                             ADDRESS(release_marshaler)};
  jlongArray addresses = folder ? (*env)->NewLongArray(env, ARRAYSIZE(functions)) : NULL;
  if (addresses) {
    (*env)->SetLongArrayRegion(env, addresses, 0, ARRAYSIZE(functions), functions);
    (*env)->CallStaticVoidMethod(env, type, methods[START], folder, addresses);
  }
  (*env)->DeleteLocalRef(env, addresses);
  (*env)->DeleteLocalRef(env, folder);
  return !loader_caught(env,
                        L"Cannot start: fugax.jar or jnidispatch.dll is missing, damaged or "
                        L"of another version. Install Fugax again.");
}

bool bridge_start(const HostCalls *host) {
  FloatMode before = float_mode_mask();
  AcquireSRWLockExclusive(&lock);
  if (!server) {
    jclass type = loader_class("org.fugax.com.Server");
    JNIEnv *env = type ? loader_env() : NULL;
    server = env && start_server(env, type, host) ? type : NULL;
  }
  bool started = server != NULL;
  ReleaseSRWLockExclusive(&lock);
  float_mode_set(before);
  return started;
}

HRESULT bridge_create(const wchar_t *prog_id, const CLSID *clsid, IUnknown **object) {
  FloatMode host = float_mode_mask();
  HRESULT result = CO_E_SERVER_EXEC_FAILURE;
  JNIEnv *env = loader_env();
  if (env) {
    jstring name = platform_new_string(env, prog_id);
    jlong address =
        name ? (*env)->CallStaticLongMethod(env, server, methods[CREATE], name, ADDRESS(clsid)) : 0;
    if (!loader_caught(env, L"Cannot create an object. Install Fugax again.")) {
      *object = (IUnknown *)(uintptr_t)address;
      result = S_OK;
    }
    (*env)->DeleteLocalRef(env, name);
  }
  float_mode_set(host);
  return result;
}

static HRESULT call(int method, const jvalue *arguments) {
  FloatMode host = float_mode_mask();
  HRESULT result = E_UNEXPECTED;
  JNIEnv *env = loader_env();
  if (env) {
    jint answer = (*env)->CallStaticIntMethodA(env, server, methods[method], arguments);
    result = loader_caught(env, L"A call failed inside Fugax:") ? E_UNEXPECTED : answer;
  }
  float_mode_set(host);
  return result;
}

HRESULT bridge_call(void *self, int slot, const Cell *arguments) {
  return call(CALL, (jvalue[]){{.j = ADDRESS(self)}, {.i = slot}, {.j = ADDRESS(arguments)}});
}

HRESULT bridge_call_as(void *object, int type, int slot, const Cell *arguments) {
  return call(
      CALL_AS,
      (jvalue[]){{.j = ADDRESS(object)}, {.i = type}, {.i = slot}, {.j = ADDRESS(arguments)}});
}

bool bridge_describe(wchar_t *table, size_t size) {
  JNIEnv *env = loader_env();
  jstring text = env ? (*env)->CallStaticObjectMethod(env, server, methods[DESCRIBE]) : NULL;
  if (!env || loader_caught(env, L"Cannot list the interfaces. Install Fugax again.")) {
    return false;
  }
  platform_read_string(env, text, table, size);
  (*env)->DeleteLocalRef(env, text);
  return true;
}

int64_t bridge_interfaces_of(void *object) {
  JNIEnv *env = loader_env();
  jlong offered =
      (*env)->CallStaticLongMethod(env, server, methods[INTERFACES_OF], ADDRESS(object));
  return loader_caught(env, L"A call failed inside Fugax:") ? 1 : offered; /* IDispatch at least. */
}
