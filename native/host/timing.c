/* timing PACKAGE [FILE [BATCHES]]: prints the time and the memory that the first flash takes. Given
   the package's file too, it prints what the common calls cost, in microseconds: the best and the
   mean of many batches, taken in turns, with the work of the host's material included. It is a
   benchmark, and checks nothing. */
#include <math.h>
#include <stdio.h>

#include "../capi/fugax.h"
#include "simulator.h"
/* It needs windows.h first. */
#include <psapi.h>

enum { BATCH = 100 };
static int batches = 1000; /* After half as many to warm up. */
static Package *package;
static Material *material;
static VARIANT at_t, at_p, feed, enthalpy, ln_phi;
static BSTR vapor;
static fugax_package *direct;
static __typeof__(fugax_flash) *flash_function;

#define C_API(name) ((__typeof__(name) *)(void *)GetProcAddress(GetModuleHandleW(L"fugax"), #name))

static void set_material(void) { package_set_material(package, material); }

static void set_material_that_asks(void) {
  material->package = package->compounds;
  set_material();
  material->package = NULL;
}

static void flash(void) { MUST(package->equilibrium, CalcEquilibrium, at_t, at_p, NULL); }

/* The same flash in the same JVM, with no COM. */
static void flash_directly(void) {
  double state[FUGAX_STATE_SIZE(MOST_COMPOUNDS)];
  EXPECT(flash_function(direct, FUGAX_T, 250, FUGAX_P, 4e6, FUGAX_SKIP_ENERGIES,
                        ELEMENTS(feed, double), NULL, state) == FUGAX_OK);
}

/* The calls that a flash into two phases makes of the material, with no package. */
static void serve_flash(void) {
  static VARIANT phases, status, one;
  static BSTR names[4], mole;
  if (!mole) {
    names[0] = text(L"fraction"), names[1] = text(L"phaseFraction");
    names[2] = text(L"pressure"), names[3] = text(L"temperature"), mole = text(L"mole");
    phases = TEXTS(L"Vapor", L"Liquid"), one = numbers(1, &(double){1});
    status = new_array(VT_I4, 2, (LONG[]){CAPE_ATEQUILIBRIUM, CAPE_ATEQUILIBRIUM});
  }
  ICapeThermoMaterial *face = &material->face;
  VARIANT out[5] = {0};
  CALL(face, GetPresentPhases, out, out + 1);
  CALL(face, GetOverallProp, names[0], mole, out + 2);
  CALL(face, GetOverallProp, names[2], NULL, out + 3);
  CALL(face, GetOverallProp, names[3], NULL, out + 4);
  CALL(face, SetPresentPhases, phases, status);
  for (int k = 0; k < 8; k++) {
    CALL(face, SetSinglePhaseProp, names[k % 4], ELEMENTS(phases, BSTR)[k / 4],
         k % 4 < 2 ? mole : NULL, k % 4 ? one : feed);
  }
  for (int i = 0; i < 5; i++) {
    VariantClear(&out[i]);
  }
}

static void property(void) { MUST(package->properties, CalcSinglePhaseProp, enthalpy, vapor); }

static void get_ln_phi(void) {
  MUST(package->properties, CalcAndGetLnPhi, vapor, 250, 4e6, feed, 1, &ln_phi, NULL, NULL, NULL);
}

static double time_batch(void (*call)(void)) {
  LARGE_INTEGER start, end, frequency;
  QueryPerformanceFrequency(&frequency);
  QueryPerformanceCounter(&start);
  for (int i = 0; i < BATCH; i++) {
    call();
  }
  QueryPerformanceCounter(&end);
  return 1e6 * (double)(end.QuadPart - start.QuadPart) / frequency.QuadPart / BATCH;
}

static void report_start(DWORD since) {
  DWORD taken = GetTickCount() - since;
  PROCESS_MEMORY_COUNTERS memory;
  EXPECT(K32GetProcessMemoryInfo(GetCurrentProcess(), &memory, sizeof memory));
  printf("First flash after %lu ms, with %.0f MB in memory\n", taken, memory.WorkingSetSize / 1e6);
}

static DWORD WINAPI report_calls(void *title) {
  struct {
    const char *title;
    void (*call)(void);
    double best, mean;
  } jobs[] = {
      {"SetMaterial", set_material, INFINITY, 0},
      {"SetMaterial, whose material calls GetCompoundList", set_material_that_asks, INFINITY, 0},
      {"The material's own part of CalcEquilibrium", serve_flash, INFINITY, 0},
      {"The flash alone, through the C API", flash_directly, INFINITY, 0},
      {"CalcEquilibrium at 250 K and 40 bar", flash, INFINITY, 0},
      {"CalcSinglePhaseProp of enthalpy", property, INFINITY, 0},
      {"CalcAndGetLnPhi", get_ln_phi, INFINITY, 0}};
  for (int batch = -batches / 2; batch < batches; batch++) {
    for (size_t k = 0; k < ARRAYSIZE(jobs); k++) {
      double taken = direct || jobs[k].call != flash_directly ? time_batch(jobs[k].call) : NAN;
      jobs[k].best = fmin(jobs[k].best, taken);
      jobs[k].mean += batch < 0 ? 0 : taken / batches;
    }
  }
  puts(title);
  for (size_t k = 0; k < ARRAYSIZE(jobs); k++) {
    if (!isnan(jobs[k].mean)) {
      printf("%-52s %7.2f %7.2f\n", jobs[k].title, jobs[k].best, jobs[k].mean);
    }
  }
  return 0;
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count >= 2 && count <= 4);
  batches = count == 4 ? _wtoi(arguments[3]) : batches;
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  DWORD start = GetTickCount();
  package = package_open(arguments[1]);
  material = material_new(NULL, &package->ids);
  double z[MOST_COMPOUNDS];
  for (int i = 0; i < package->ids.count; i++) {
    z[i] = wcscmp(package->ids.at[i], L"methane") == 0 ? 0.82 : 0.02;
  }
  package_flash(package, material, z, (Given){L"temperature", 250}, (Given){L"pressure", 4e6});
  report_start(start);
  if (count == 2) {
    return 0;
  }
  if (GetModuleHandleW(L"jvm.dll")) {
    EXPECT(C_API(fugax_open_file)(utf8(arguments[2]), &direct) == FUGAX_OK);
    flash_function = C_API(fugax_flash);
  }
  at_t = AT_T, at_p = AT_P, enthalpy = TEXTS(L"enthalpy"), vapor = text(L"Vapor");
  feed = numbers(package->ids.count, z);
  report_calls("On the main thread:");
  HANDLE worker = CreateThread(NULL, 0, report_calls, "On a worker thread:", 0, NULL);
  EXPECT(worker && WaitForSingleObject(worker, INFINITE) == WAIT_OBJECT_0);
  CloseHandle(worker);
  return 0;
}
