/* hosting [shadow-stacks | java RUNTIME | idle-java RUNTIME]: flashes in a process of that kind,
   and prints where Fugax's Java ran: "library" or "process". With shadow stacks it first prints
   what the C API answers. */
#include <jni.h>
#include <stdio.h>
#include <string.h>

#include "../capi/fugax.h"
#include "processes.h"
#include "simulator.h"

static BOOL WINAPI report_shadow_stacks(HANDLE process, int policy, DWORD *flags, SIZE_T size) {
  enum { USER_SHADOW_STACK_POLICY = 15 };
  EXPECT(process == GetCurrentProcess() && size == sizeof *flags);
  *flags = policy == USER_SHADOW_STACK_POLICY;
  return TRUE;
}

/* Wine has none, so its function is made to jump to ours. */
static void fake_shadow_stacks(void) {
  void *function = GetProcAddress(GetModuleHandleW(L"kernel32.dll"), "GetProcessMitigationPolicy");
  BYTE jump[14] = {0xFF, 0x25};
  memcpy(jump + 6, &(void *){report_shadow_stacks}, sizeof(void *));
  EXPECT(VirtualProtect(function, sizeof jump, PAGE_EXECUTE_READWRITE, &(DWORD){0}));
  memcpy(function, jump, sizeof jump);
}

static void try_c_api(void) {
  HMODULE library = GetModuleHandleW(L"fugax.dll");
  __typeof__(fugax_open_text) *open_text = (void *)GetProcAddress(library, "fugax_open_text");
  __typeof__(fugax_message) *message = (void *)GetProcAddress(library, "fugax_message");
  char words[1000];
  int status = open_text("{\"compounds\": [\"methane\"]}", &(fugax_package *){NULL});
  message(words, sizeof words);
  printf("C API: %s\n", status == FUGAX_OK ? "works" : words);
}

static HMODULE load_java(const wchar_t *runtime) {
  wchar_t path[1024] = {0};
  _snwprintf(path, ARRAYSIZE(path) - 20, L"%ls\\bin", runtime);
  SetDllDirectoryW(path);
  HMODULE library = LoadLibraryW(wcscat(path, L"\\server\\jvm.dll"));
  EXPECT(library);
  return library;
}

static void start_java(HMODULE library) {
  jint(JNICALL * create)(JavaVM **, JNIEnv **, void *) =
      (void *)GetProcAddress(library, "JNI_CreateJavaVM");
  JavaVMOption options[] = {{"-XX:+IgnoreUnrecognizedVMOptions", NULL},
                            {"-XX:-PrintWarnings", NULL},
                            {"--enable-native-access=ALL-UNNAMED", NULL}};
  JavaVMInitArgs settings = {JNI_VERSION_1_8, ARRAYSIZE(options), options, JNI_TRUE};
  EXPECT(create(&(JavaVM *){NULL}, &(JNIEnv *){NULL}, &settings) == JNI_OK);
}

/* On a thread that the host's Java has not seen. */
static DWORD WINAPI flash(void *unused) {
  (void)unused;
  CoInitializeEx(NULL, COINIT_MULTITHREADED);
  Package *package = package_open(L"Air");
  Material *material = material_new(package->compounds, &package->ids);
  double z[MOST_COMPOUNDS] = {1};
  package_flash(package, material, z, (Given){L"pressure", 101325}, (Given){L"phaseFraction", 0.5});
  EXPECT_NEAR(*material_get(material, OVERALL, L"temperature"), 77.35, 0.3); /* Nitrogen boils. */
  package_close(package);
  return 0;
}

int wmain(int count, wchar_t **arguments) {
  const wchar_t *kind = count > 1 ? arguments[1] : L"";
  HMODULE java = count == 3 ? load_java(arguments[2]) : NULL;
  if (wcscmp(kind, L"shadow-stacks") == 0) {
    fake_shadow_stacks();
  } else if (wcscmp(kind, L"java") == 0) {
    start_java(java);
  }
  HANDLE thread = CreateThread(NULL, 0, flash, NULL, 0, NULL);
  EXPECT(thread && WaitForSingleObject(thread, INFINITE) == WAIT_OBJECT_0);
  if (wcscmp(kind, L"shadow-stacks") == 0) {
    try_c_api();
  } else if (wcscmp(kind, L"idle-java") == 0) {
    start_java(java); /* The one start that a process has is still the host's. */
  }
  bool has_child = server_of(GetCurrentProcessId()) != NULL;
  EXPECT(java || has_child == !GetModuleHandleW(L"jvm.dll"));
  puts(has_child ? "process" : "library");
  return 0;
}
