/* endurance PACKAGE [DIVISOR]: makes 1,000,000 calls, and 10,000 times creates and releases every
   class, or that much fewer. After each it prints how the handles, the blocks and bytes of the
   process's heaps, and the live bytes of any Java in it have grown since it was warm. The package
   must have three compounds. */
#include <jni.h>
#include <stdio.h>

#include "unit.h"

enum { CALLS = 1000000, CYCLES = 10000, WARM_UP_PARTS = 5, HIGHEST_HANDLE = 16384 };
static const double Z[] = {0.5, 0.3, 0.2};
static const wchar_t *name;
static int divisor;

typedef struct {
  long long handles, blocks, bytes, java_bytes;
} Usage;

static long long java_bytes(void) {
  jint(JNICALL * created)(JavaVM **, jsize, jsize *) =
      (void *)GetProcAddress(GetModuleHandleW(L"jvm.dll"), "JNI_GetCreatedJavaVMs");
  JavaVM *vm;
  JNIEnv *env;
  EXPECT(created && created(&vm, 1, &(jsize){0}) == JNI_OK);
  EXPECT((*vm)->GetEnv(vm, (void **)&env, JNI_VERSION_1_8) == JNI_OK);
  jclass type = (*env)->FindClass(env, "java/lang/Runtime");
  jobject runtime = (*env)->CallStaticObjectMethod(
      env, type, (*env)->GetStaticMethodID(env, type, "getRuntime", "()Ljava/lang/Runtime;"));
  /* The serial collector leaves some garbage in place, except in every fourth collection. */
  long long least = LLONG_MAX;
  for (int i = 0; i < 4; i++) {
    (*env)->CallVoidMethod(env, runtime, (*env)->GetMethodID(env, type, "gc", "()V"));
    long long used =
        (*env)->CallLongMethod(env, runtime, (*env)->GetMethodID(env, type, "totalMemory", "()J")) -
        (*env)->CallLongMethod(env, runtime, (*env)->GetMethodID(env, type, "freeMemory", "()J"));
    least = min(least, used);
  }
  return least;
}

static Usage usage(void) {
  Usage now = {.java_bytes = GetModuleHandleW(L"jvm.dll") ? java_bytes() : 0};
  /* Wine's GetProcessHandleCount gives 0, so each possible handle is tried. */
  for (uintptr_t handle = 4; handle <= HIGHEST_HANDLE; handle += 4) {
    now.handles += GetHandleInformation((HANDLE)handle, &(DWORD){0}) != 0;
  }
  HANDLE heaps[64];
  DWORD count = GetProcessHeaps(ARRAYSIZE(heaps), heaps);
  for (DWORD i = 0; i < count; i++) {
    HeapLock(heaps[i]);
    for (PROCESS_HEAP_ENTRY entry = {0}; HeapWalk(heaps[i], &entry);) {
      now.blocks += (entry.wFlags & PROCESS_HEAP_ENTRY_BUSY) != 0;
      now.bytes += entry.wFlags & PROCESS_HEAP_ENTRY_BUSY ? entry.cbData : 0;
    }
    HeapUnlock(heaps[i]);
  }
  EXPECT(now.handles > 3 && now.blocks > 100);
  return now;
}

/* The step returns how much of the total it has done. */
static void measure(const char *title, long total, int (*step)(void)) {
  /* Java's compiler needs the whole warm-up, however short the rest is. */
  long warm_up = total / WARM_UP_PARTS / (GetModuleHandleW(L"jvm.dll") ? 1 : divisor);
  for (long done = 0; done < warm_up;) {
    done += step();
  }
  Usage before = usage();
  for (long done = 0; done < total / divisor;) {
    done += step();
  }
  Usage after = usage();
  printf("%s: handles %lld, blocks %lld, bytes %lld, Java bytes %lld\n", title,
         after.handles - before.handles, after.blocks - before.blocks, after.bytes - before.bytes,
         after.java_bytes - before.java_bytes);
}

static Thermo *newer, *older;
static Material *material;
static Stream *stream, *products[2];
static ICapeUnit *unit;

/* Counts only the calls that are written here, not those that they lead to. */
static int call(void) {
  Package *package = newer->package;
  static int round;
  Given temperature = {L"temperature", 300 + round++ % 50};
  package->late_bound = round % 4 == 0;
  package_flash(package, material, Z, temperature, (Given){L"pressure", 2e6}); /* Four calls. */
  package_property(package, L"enthalpy", L"Vapor");
  package_property(package, L"fugacity.Dmoles", L"Liquid");
  MUST(package->properties, CalcTwoPhaseProp, TEXTS(L"kvalue"), TEXTS(L"Vapor", L"Liquid"));
  VARIANT out[4] = {0}, value;
  for (int i = 0; i < 8; i++) {
    MUST(package->properties, CalcAndGetLnPhi, text(L"Liquid"), 300, 1e6, numbers(3, Z), 15, out,
         out + 1, out + 2, out + 3);
  }
  MUST(package->compounds, GetTDependentProperty, TEXTS(L"idealGasEnthalpy"), 300, EMPTY, out);
  MUST(package->compounds, GetCompoundConstant, TEXTS(L"chemicalFormula"), EMPTY, &value);
  VariantClear(&value);
  EXPECT(CALL(package->properties, CalcSinglePhaseProp, TEXTS(L"volume"), NULL) < 0);
  EXPECT(*error_description(package->object));
  for (int i = 0; i < 4; i++) {
    VariantClear(&out[i]);
  }
  stream_flash(stream, 1, Z, 2e6, temperature);
  if (round % 20 == 0) {
    MUST(unit, Calculate);
  }
  return 20;
}

static int cycle(void) {
  static int round;
  int version = 10 + round++ % 2;
  IDispatch *manager = manager_new(version), *object = manager_package(manager, name);
  ICapeUnit *separator = separator_new();
  unit_connect(separator, L"Feed 1", stream);
  unit_set(separator, L"Duty", NUMBER(round));
  if (version == 11) {
    ICapeThermoMaterialContext *context = QUERY(object, ICapeThermoMaterialContext);
    MUST(context, SetMaterial, (IDispatch *)material);
    release(context);
  }
  if (round % 5 == 0) {
    IStream *bytes = bytes_new();
    save_to(object, bytes);
    bytes_seek(bytes, 0);
    load_from(object, bytes);
    EXPECT(release(bytes) == 0);
  }
  EXPECT(release(manager) == 0 && release(object) == 0 && release(separator) == 0);
  free_temporaries();
  return 1;
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count == 2 || count == 3);
  divisor = count == 3 ? _wtoi(arguments[2]) : 1;
  name = arguments[1];
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  newer = thermo_open(11, name);
  older = thermo_open(10, name);
  material = material_new(NULL, &newer->compounds);
  unit = separator_new();
  unit_connect(unit, L"Feed 1", stream = stream_new(older));
  unit_connect(unit, L"Vapor", products[0] = stream_new(newer));
  unit_connect(unit, L"Liquid", products[1] = stream_new(older));
  measure("calls", CALLS, call);
  measure("cycles", CYCLES, cycle);
  EXPECT(release(unit) == 0 && live_streams == 3);
  EXPECT(release(stream) == 0 && release(products[0]) == 0 && release(products[1]) == 0);
  thermo_close(newer);
  thermo_close(older);
  EXPECT(release(material) == 0);
  CoUninitialize();
  return 0;
}
