/* replay PACKAGE MANNER [RUNTIME DECOYS]: does the flashes of standard input, and prints the bits
   of every value that the package gives, for a test to compare with the Java API.

   Input lines, with tabs between the fields and each number as the hexadecimal of its bits:
     compounds ID...
     flash PROPERTY VALUE PROPERTY VALUE FRACTION...

   MANNER is one of
     plain    through the vtables
     late     through IDispatch::Invoke
     delphi   each flash on a new thread, with floating-point traps on and rounding towards zero
     java     in a process that runs a JVM already, from RUNTIME, with the class path DECOYS */
#include <inttypes.h>
#include <jni.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <wchar.h>

#include "simulator.h"

static Package *package;
static Material *material;
static bool delphi;

/* Invalid operation, division by zero and overflow trap; denormals are flushed to zero. */
static const uint16_t DELPHI_X87 = 0x1F72;
static const uint32_t DELPHI_SSE = 0xF940;

static void take_up_float_mode(void) {
  if (delphi) {
    __asm__ volatile("fnclex; fldcw %0; ldmxcsr %1" : : "m"(DELPHI_X87), "m"(DELPHI_SSE));
  }
}

static void expect_float_mode(void) {
  uint16_t x87;
  uint32_t sse;
  __asm__ volatile("fnstcw %0; stmxcsr %1" : "=m"(x87), "=m"(sse));
  EXPECT(!delphi || (x87 == DELPHI_X87 && (sse & ~0x3F) == DELPHI_SSE));
}

static void print_values(const wchar_t *phase, const wchar_t *name, const wchar_t *basis,
                         VARIANT values) {
  printf("%ls %ls %ls", phase, name, basis ? basis : L"-");
  for (int i = 0; i < length_of(values, VT_R8); i++) {
    printf(" %016" PRIx64, ELEMENTS(values, uint64_t)[i]);
  }
  printf("\n");
}

static void on_write(const Property *property, const wchar_t *basis) {
  print_values(property->phase, property->name, basis, property->values);
}

static void print_ln_phi(const wchar_t *phase) {
  VARIANT results[4] = {0};
  VARIANT arguments[9] = {
      text_argument(phase),
      {.vt = VT_R8, .dblVal = *material_get(material, phase, L"temperature")},
      {.vt = VT_R8, .dblVal = *material_get(material, phase, L"pressure")},
      numbers(material->compounds.count, material_get(material, phase, L"fraction")),
      {.vt = VT_I2, .iVal = 15}};
  for (int i = 0; i < 4; i++) {
    arguments[5 + i] = (VARIANT){.vt = VT_BYREF | VT_VARIANT, .pvarVal = &results[i]};
  }
  if (package->late_bound) {
    must(invoke(package->properties, L"CalcAndGetLnPhi", DISPATCH_METHOD, 9, arguments, NULL, NULL),
         package->object, "Invoke");
  } else {
    MUST(package->properties, CalcAndGetLnPhi, arguments[0].bstrVal, arguments[1].dblVal,
         arguments[2].dblVal, arguments[3], arguments[4].iVal, results, results + 1, results + 2,
         results + 3);
  }
  for (int i = 0; i < 4; i++) {
    print_values(phase, L"lnPhi", NULL, results[i]);
    VariantClear(&results[i]);
  }
}

/* DWSIM asks for one name at a time in list order. It leaves out derivatives; we want them too. */
static void print_phase(const wchar_t *phase) {
  VARIANT list;
  Names names;
  MUST(package->properties, GetSinglePhasePropList, &list);
  take_names(&list, &names);
  EXPECT(wcsstr(names.at[names.count - 1], L".D")); /* DWSIM never asks for the last. */
  for (int i = 0; i < names.count; i++) {
    package_property(package, names.at[i], phase);
    expect_float_mode();
  }
  print_ln_phi(phase);
}

static wchar_t line[4096], *unread;

/* NULL at the end of the line. */
static wchar_t *next_field(void) {
  wchar_t *field = unread;
  unread += wcscspn(unread, L"\t\n");
  if (unread == field) {
    return NULL;
  }
  if (*unread) {
    *unread++ = L'\0';
  }
  return field;
}

static double next_number(void) {
  uint64_t bits = wcstoull(next_field(), NULL, 16);
  double value;
  memcpy(&value, &bits, sizeof value);
  return value;
}

static DWORD WINAPI flash(void *unused) {
  (void)unused;
  Given given[2];
  double fractions[MOST_COMPOUNDS];
  for (int i = 0; i < 2; i++) {
    given[i].name = next_field();
    given[i].value = next_number();
  }
  for (int i = 0; i < material->compounds.count; i++) {
    fractions[i] = next_number();
  }
  take_up_float_mode();
  package_flash(package, material, fractions, given[0], given[1]);
  expect_float_mode();
  for (int i = 0; i < material->phases.count; i++) {
    print_phase(material->phases.at[i]);
  }
  if (material->phases.count > 1) {
    MUST(package->properties, CalcTwoPhaseProp, TEXTS(L"logKvalue"),
         TEXTS(material->phases.at[0], material->phases.at[1]));
  }
  free_temporaries();
  return 0;
}

static void choose_compounds(void) {
  static Names ids;
  ids.count = 0;
  for (wchar_t *id; (id = next_field());) {
    add_name(&ids, id);
  }
  EXPECT(ids.count <= MOST_COMPOUNDS);
  Material *previous = material;
  material = material_new(package->compounds, &ids);
  material->on_write = on_write;
  material->on_read = take_up_float_mode; /* Delphi's library may, even inside a callback. */
  package_set_material(package, material);
  EXPECT(!previous || release(previous) == 0);
}

static JNIEnv *start_java(const wchar_t *runtime, const wchar_t *decoys) {
  wchar_t path[1024];
  char class_path[1024];
  _snwprintf(path, ARRAYSIZE(path), L"%ls\\bin", runtime);
  SetDllDirectoryW(path);
  HMODULE library = LoadLibraryW(wcscat(path, L"\\server\\jvm.dll"));
  EXPECT(library);
  jint(JNICALL * create)(JavaVM **, JNIEnv **, void *) =
      (void *)GetProcAddress(library, "JNI_CreateJavaVM");
  snprintf(class_path, sizeof class_path, "-Djava.class.path=%ls", decoys);
  JavaVMOption options[] = {{class_path, NULL},
                            {"-Djna.boot.library.path=the host's", NULL},
                            {"--enable-native-access=ALL-UNNAMED", NULL},
                            {"-XX:-PrintWarnings", NULL}};
  JavaVM *vm;
  JNIEnv *env;
  JavaVMInitArgs settings = {JNI_VERSION_1_8, ARRAYSIZE(options), options, JNI_FALSE};
  EXPECT(create(&vm, &env, &settings) == JNI_OK);
  return env;
}

static void expect_own_property(JNIEnv *env) {
  jclass system = (*env)->FindClass(env, "java/lang/System");
  jmethodID get = (*env)->GetStaticMethodID(env, system, "getProperty",
                                            "(Ljava/lang/String;)Ljava/lang/String;");
  jstring value = (*env)->CallStaticObjectMethod(
      env, system, get, (*env)->NewStringUTF(env, "jna.boot.library.path"));
  EXPECT(value && strcmp((*env)->GetStringUTFChars(env, value, NULL), "the host's") == 0);
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count >= 3);
  delphi = wcscmp(arguments[2], L"delphi") == 0;
  JNIEnv *java = count == 5 ? start_java(arguments[3], arguments[4]) : NULL;
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  take_up_float_mode();
  package = package_open(arguments[1]);
  package->late_bound = wcscmp(arguments[2], L"late") == 0;
  expect_float_mode();

  while (fgetws(line, ARRAYSIZE(line), stdin)) {
    unread = line;
    if (wcscmp(next_field(), L"compounds") == 0) {
      choose_compounds();
    } else if (delphi) {
      HANDLE thread = CreateThread(NULL, 0, flash, NULL, 0, NULL);
      EXPECT(thread && WaitForSingleObject(thread, INFINITE) == WAIT_OBJECT_0);
      CloseHandle(thread);
    } else {
      flash(NULL);
    }
  }
  package_close(package);
  EXPECT(!material || release(material) == 0);
  if (java) {
    expect_own_property(java);
  }
  CoUninitialize();
  return 0;
}
