#include "runtime.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <windows.h>

#include "float_mode.h"
#include "hosting.h"
#include "log.h"
#include "paths.h"

typedef jint(JNICALL *CreateJavaVm)(JavaVM **, void **, void *);
typedef jint(JNICALL *GetCreatedJavaVms)(JavaVM **, jsize, jsize *);
typedef void *(*OpenImage)(const char *, jint *);
typedef void (*CloseImage)(void *);
typedef BOOL(WINAPI *OpenSymbols)(HANDLE, const char *, BOOL);

#define FUNCTION(type, module, name) ((type)(void (*)(void))GetProcAddress(module, name))

/* A process gets one attempt to create a JVM. */
static struct {
  CreateJavaVm create;
  DWORD thread;
  HANDLE finished;
  volatile bool under_way;
  JavaVM *vm;
  SRWLOCK output_lock;
  char output[1500];
} attempt = {.output_lock = SRWLOCK_INIT};

/* What a starting JVM prints is kept to explain a failure; later words go straight to the log. */
static jint JNICALL on_print(FILE *stream, const char *format, va_list arguments) {
  (void)stream;
  char text[sizeof attempt.output];
  int length = vsnprintf(text, sizeof text, format, arguments);
  if (attempt.vm) {
    log_line(L"Java says: %hs", text);
  } else {
    AcquireSRWLockExclusive(&attempt.output_lock);
    size_t used = strlen(attempt.output);
    snprintf(attempt.output + used, sizeof attempt.output - used, "%s", text);
    ReleaseSRWLockExclusive(&attempt.output_lock);
  }
  return length;
}

/* A JVM that cannot start calls this and then ends the process, so its thread never goes back. */
static void JNICALL on_abort(void) {
  if (attempt.under_way) {
    SetEvent(attempt.finished);
    Sleep(INFINITE);
  }
}

static void JNICALL on_exit_call(jint status) {
  (void)status;
  on_abort();
}

/* A damaged index crashes the class library's reader, and does so before our hooks are in place. */
static LONG WINAPI on_exception(EXCEPTION_POINTERS *exception) {
  MEMORY_BASIC_INFORMATION code;
  if (GetCurrentThreadId() == attempt.thread &&
      VirtualQuery(exception->ExceptionRecord->ExceptionAddress, &code, sizeof code) &&
      code.AllocationBase && code.AllocationBase == GetModuleHandleW(L"jimage.dll")) {
    snprintf(attempt.output, sizeof attempt.output, "lib\\modules is damaged");
    on_abort();
  }
  return EXCEPTION_CONTINUE_SEARCH;
}

static DWORD WINAPI create_vm(void *unused) {
  (void)unused;
  attempt.thread = GetCurrentThreadId();
  JavaVMOption options[] = {
      {"vfprintf", (void *)on_print},
      {"abort", (void *)on_abort},
      {"exit", (void *)on_exit_call},
      {"-XX:+VerifySharedSpaces", NULL}, /* A damaged class-data archive is then passed over. */
#include "options.inc"
  };
  JavaVMInitArgs arguments = {JNI_VERSION_1_8, ARRAYSIZE(options), options, JNI_FALSE};
  JavaVM *vm;
  void *env;
  if (attempt.create(&vm, &env, &arguments) == JNI_OK) {
    (*vm)->DetachCurrentThread(vm);
    attempt.vm = vm;
  }
  attempt.under_way = false;
  SetEvent(attempt.finished);
  return 0;
}

/* A starting JVM opens the debugging library's session, and has it read every loaded library. Under
   Wine that takes 10 ms for each, unless the session is open already. */
static void open_symbols_under_wine(void) {
  HMODULE help =
      platform_is_wine() ? LoadLibraryExW(L"dbghelp.dll", NULL, LOAD_LIBRARY_SEARCH_SYSTEM32) : NULL;
  OpenSymbols open_symbols = help ? FUNCTION(OpenSymbols, help, "SymInitialize") : NULL;
  if (open_symbols) {
    open_symbols(GetCurrentProcess(), NULL, FALSE);
  }
}

static void start(HMODULE library) {
  attempt.create = FUNCTION(CreateJavaVm, library, "JNI_CreateJavaVM");
  attempt.finished = CreateEventW(NULL, TRUE, FALSE, NULL);
  if (!attempt.create || !attempt.finished) {
    return;
  }
  open_symbols_under_wine();
  attempt.under_way = true;
  void *handler = AddVectoredExceptionHandler(TRUE, on_exception);
  HANDLE thread = CreateThread(NULL, 0, create_vm, NULL, 0, NULL);
  if (thread) {
    WaitForSingleObject(attempt.finished, INFINITE);
    CloseHandle(thread);
  }
  RemoveVectoredExceptionHandler(handler);
}

static HMODULE load(Path home, const wchar_t *name) {
  DWORD error_mode;
  SetThreadErrorMode(SEM_FAILCRITICALERRORS, &error_mode); /* No message box for a bad file. */
  HMODULE library = LoadLibraryExW(path_join(home, name).text, NULL, LOAD_WITH_ALTERED_SEARCH_PATH);
  SetThreadErrorMode(error_mode, NULL);
  return library;
}

static HMODULE load_or_log(Path home, const wchar_t *name) {
  HMODULE library = load(home, name);
  if (!library) {
    log_line(L"Cannot load %ls of the Java runtime in %ls: it is missing, damaged or not %d-bit.",
             name, home.text, (int)(8 * sizeof(void *)));
  }
  return library;
}

/* A JVM opens its class library before it reads our hooks, and ends the process if it cannot. So we
   try that first, by the same means. */
static bool class_library_opens(Path home) {
  HMODULE reader = load_or_log(home, L"bin\\jimage.dll");
  if (!reader) {
    return false;
  }
  Path file = path_join(home, L"lib\\modules");
  char name[4 * ARRAYSIZE(file.text)];
  WideCharToMultiByte(CP_ACP, 0, file.text, -1, name, sizeof name, NULL, NULL);
  OpenImage open_image = FUNCTION(OpenImage, reader, "JIMAGE_Open");
  CloseImage close_image = FUNCTION(CloseImage, reader, "JIMAGE_Close");
  jint error;
  void *image = open_image && close_image ? open_image(name, &error) : NULL;
  if (image) {
    close_image(image);
  } else {
    log_line(L"Cannot read %ls: it is missing or damaged.", file.text);
  }
  FreeLibrary(reader);
  return image != NULL;
}

static HMODULE load_library(Path home) {
  if (!path_suits_java(home)) {
    return NULL;
  }
  /* jvm.dll needs these, which are not beside it; the search path is the host's to set. */
  load(home, L"bin\\vcruntime140.dll");
  load(home, L"bin\\vcruntime140_1.dll");
  load(home, L"bin\\msvcp140.dll");
  HMODULE library = load_or_log(home, L"bin\\server\\jvm.dll");
  if (!library) {
    return NULL;
  }
  if (!class_library_opens(home)) {
    FreeLibrary(library);
    return NULL;
  }
  /* To read a compressed class library, Java 17 asks for this one by its bare name. */
  load(home, L"bin\\zip.dll");
  return library;
}

static HMODULE find_library(void) {
  Path own = path_join(path_of_product(), L"runtime");
  HMODULE library = path_exists(own) ? load_library(own) : NULL;
  Path home = {0};
  DWORD length = GetEnvironmentVariableW(L"JAVA_HOME", home.text, ARRAYSIZE(home.text));
  if (!library && length > 0 && length < ARRAYSIZE(home.text)) {
    library = load_library(home);
  }
  if (!library) {
    log_line(
        L"No usable Java runtime in %ls or JAVA_HOME. Install Fugax again, or set JAVA_HOME "
        L"to Java 17 or newer.",
        own.text);
  }
  return library;
}

static JavaVM *running_in(HMODULE library) {
  GetCreatedJavaVms list = FUNCTION(GetCreatedJavaVms, library, "JNI_GetCreatedJavaVMs");
  JavaVM *vm;
  jsize count = 0;
  return list && list(&vm, 1, &count) == JNI_OK && count > 0 ? vm : NULL;
}

/* Such as 17; Java 8 gives 1. */
static int release_of(JNIEnv *env) {
  int release = 0;
  if ((*env)->PushLocalFrame(env, 8) == JNI_OK) {
    jclass system = (*env)->FindClass(env, "java/lang/System");
    jmethodID get = system ? (*env)->GetStaticMethodID(env, system, "getProperty",
                                                       "(Ljava/lang/String;)Ljava/lang/String;")
                           : NULL;
    jstring key = get ? (*env)->NewStringUTF(env, "java.specification.version") : NULL;
    jstring value = key ? (*env)->CallStaticObjectMethod(env, system, get, key) : NULL;
    if (!(*env)->ExceptionCheck(env) && value) {
      wchar_t text[16] = {0};
      platform_read_string(env, value, text, ARRAYSIZE(text));
      release = _wtoi(text);
    }
    (*env)->PopLocalFrame(env, NULL);
  }
  (*env)->ExceptionClear(env);
  return release;
}

/* A jvm.dll that is loaded but not running is the host's to start, which can be done only once. */
bool runtime_is_free_or_fit(void) {
  enum { OLDEST_RELEASE = 17 };
  HMODULE library = GetModuleHandleW(L"jvm.dll");
  JavaVM *vm = library ? running_in(library) : NULL;
  if (!vm) {
    return !library;
  }
  FloatMode host = float_mode_mask();
  void *env;
  bool was_attached = (*vm)->GetEnv(vm, &env, JNI_VERSION_1_2) == JNI_OK;
  bool attached = was_attached || (*vm)->AttachCurrentThread(vm, &env, NULL) == JNI_OK;
  bool fit = attached && release_of(env) >= OLDEST_RELEASE;
  if (attached && !was_attached) {
    (*vm)->DetachCurrentThread(vm);
  }
  float_mode_set(host);
  return fit;
}

JavaVM *runtime_start_or_join(void) {
  if (!attempt.finished) {
    /* A second jvm.dll would not work: Java's libraries bind to the first of that name. */
    HMODULE library = GetModuleHandleW(L"jvm.dll");
    JavaVM *running = library ? running_in(library) : NULL;
    if (running) {
      return running;
    }
    if (!hosting_survives_java() || (!library && !(library = find_library()))) {
      return NULL;
    }
    start(library);
  }
  if (!attempt.vm) {
    log_line(
        L"The Java runtime did not start. Check JAVA_TOOL_OPTIONS and _JAVA_OPTIONS, or "
        L"install Fugax again; then restart this program. Java says: %hs",
        attempt.output);
  }
  return attempt.vm;
}
