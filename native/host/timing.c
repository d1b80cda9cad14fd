/* timing PACKAGE: prints what the common calls cost, in microseconds: the best of many batches, with
   the work of the host's material included. It is a benchmark, and checks nothing. */
#include <math.h>
#include <stdio.h>

#include "simulator.h"

enum { BATCHES = 100, BATCH = 2000 };
static Package *package;
static Material *material;
static VARIANT at_t, at_p, feed, enthalpy, ln_phi;
static BSTR vapor;

static void set_material(void) { package_set_material(package, material); }

static void flash(void) { MUST(package->equilibrium, CalcEquilibrium, at_t, at_p, NULL); }

static void property(void) { MUST(package->properties, CalcSinglePhaseProp, enthalpy, vapor); }

static void get_ln_phi(void) {
  MUST(package->properties, CalcAndGetLnPhi, vapor, 250, 4e6, feed, 1, &ln_phi, NULL, NULL, NULL);
}

static void report(const char *title, void (*call)(void)) {
  LARGE_INTEGER start, end, frequency;
  QueryPerformanceFrequency(&frequency);
  double best = INFINITY;
  for (int batch = 0; batch < BATCHES; batch++) {
    QueryPerformanceCounter(&start);
    for (int i = 0; i < BATCH; i++) {
      call();
    }
    QueryPerformanceCounter(&end);
    best = fmin(best, 1e6 * (double)(end.QuadPart - start.QuadPart) / frequency.QuadPart / BATCH);
  }
  printf("%-52s %6.2f\n", title, best);
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count == 2);
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  package = package_open(arguments[1]);
  material = material_new(NULL, &package->ids);
  double z[MOST_COMPOUNDS];
  for (int i = 0; i < package->ids.count; i++) {
    z[i] = wcscmp(package->ids.at[i], L"methane") == 0 ? 0.82 : 0.02;
  }
  package_flash(package, material, z, (Given){L"temperature", 250}, (Given){L"pressure", 4e6});
  at_t = AT_T, at_p = AT_P, enthalpy = TEXTS(L"enthalpy"), vapor = text(L"Vapor");
  feed = numbers(package->ids.count, z);
  report("SetMaterial", set_material);
  report("CalcEquilibrium at 250 K and 40 bar", flash);
  report("CalcSinglePhaseProp of enthalpy", property);
  report("CalcAndGetLnPhi", get_ln_phi);
  material->package = package->compounds;
  report("SetMaterial, whose material calls GetCompoundList", set_material);
  return 0;
}
