#include "bridge.h"

#include "../jvm/float_mode.h"
#include "../jvm/loader.h"
#include "../jvm/log.h"
#include "../jvm/paths.h"
#include "apartments.h"
#include "arrays.h"
#include "error_info.h"
#include "modal.h"
#include "signatures.h"

#define ADDRESS(pointer) ((jlong)(uintptr_t)(pointer))

static SRWLOCK lock = SRWLOCK_INIT;
static jclass server;
static jmethodID create_method, call_method;

static void WINAPI log_text(const wchar_t *text) { log_line(L"%ls", text); }

static HRESULT WINAPI call_host(int signature, void *object, int slot, void *a, void *b, void *c,
                                void *d, void *e, void *f) {
  HRESULT result = call_from_any_apartment(signature, object, slot, (void *[]){a, b, c, d, e, f});
  float_mode_mask(); /* The host's code may have set its own mode again. */
  return result;
}

static bool start_server(JNIEnv *env, jclass type) {
  jmethodID start = (*env)->GetStaticMethodID(env, type, "start", "(Ljava/lang/String;[J)V");
  create_method =
      start ? (*env)->GetStaticMethodID(env, type, "create", "(Ljava/lang/String;J)J") : NULL;
  call_method = create_method ? (*env)->GetStaticMethodID(env, type, "call", "(JIJ)I") : NULL;
  jstring folder = call_method ? platform_new_string(env, path_of_product().text) : NULL;
  /* In the order of Server.FUNCTIONS. */
  const jlong functions[] = {
      ADDRESS(find_stub),   ADDRESS(find_host_signature), ADDRESS(call_host),
      ADDRESS(log_text),    ADDRESS(find_owner_window),   ADDRESS(wait_modally),
      ADDRESS(put_numbers), ADDRESS(put_strings),         ADDRESS(clear_variants),
      ADDRESS(leave_error), ADDRESS(query_marshaler),     ADDRESS(release_marshaler)};
  stub_target = bridge_call;
  jlongArray addresses = folder ? (*env)->NewLongArray(env, ARRAYSIZE(functions)) : NULL;
  if (addresses) {
    (*env)->SetLongArrayRegion(env, addresses, 0, ARRAYSIZE(functions), functions);
    (*env)->CallStaticVoidMethod(env, type, start, folder, addresses);
  }
  (*env)->DeleteLocalRef(env, addresses);
  (*env)->DeleteLocalRef(env, folder);
  return !loader_caught(env,
                        L"Cannot start: fugax.jar or jnidispatch.dll is missing, damaged or "
                        L"of another version. Install Fugax again.");
}

static JNIEnv *connect_once(void) {
  AcquireSRWLockExclusive(&lock);
  if (!server) {
    jclass type = loader_class("org.fugax.com.Server");
    JNIEnv *env = type ? loader_env() : NULL;
    server = env && start_server(env, type) ? type : NULL;
  }
  JNIEnv *env = server ? loader_env() : NULL;
  ReleaseSRWLockExclusive(&lock);
  return env;
}

HRESULT bridge_create(const wchar_t *prog_id, const CLSID *clsid, IUnknown **object) {
  FloatMode host = float_mode_mask();
  HRESULT result = CO_E_SERVER_EXEC_FAILURE;
  JNIEnv *env = connect_once();
  if (env) {
    jstring name = platform_new_string(env, prog_id);
    jlong address =
        name ? (*env)->CallStaticLongMethod(env, server, create_method, name, ADDRESS(clsid)) : 0;
    if (!loader_caught(env, L"Cannot create an object. Install Fugax again.")) {
      *object = (IUnknown *)(uintptr_t)address;
      result = S_OK;
    }
    (*env)->DeleteLocalRef(env, name);
  }
  float_mode_set(host);
  return result;
}

HRESULT bridge_call(void *self, int slot, const Cell *arguments) {
  FloatMode host = float_mode_mask();
  HRESULT result = E_UNEXPECTED;
  JNIEnv *env = loader_env();
  if (env) {
    jint answer = (*env)->CallStaticIntMethod(env, server, call_method, ADDRESS(self), (jint)slot,
                                              ADDRESS(arguments));
    result = loader_caught(env, L"A call failed inside Fugax:") ? E_UNEXPECTED : answer;
  }
  float_mode_set(host);
  return result;
}
