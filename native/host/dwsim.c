/* dwsim PACKAGE CHECK...: flowsheets of streams with DWSIM's habits, on a package that holds
   methane, n-hexane and water. As there, objects are created on the window's thread and solved on
   others. Answers are held to those that a material without such habits gets. */
#include <math.h>
#include <stdio.h>

#include "dwsim_stream.h"
#include "unit.h"

static const double RICH[] = {0.7, 0.3, 0}, LEAN[] = {0.95, 0.05, 0}, WET[] = {0.4, 0.3, 0.3};

static const wchar_t *package_name;
static Package *package, *reference;
static Material *plain;

static DWORD WINAPI in_its_apartment(void *work) {
  EXPECT(CoInitializeEx(NULL, COINIT_MULTITHREADED) == S_OK);
  ((void (*)(void))work)();
  free_temporaries();
  CoUninitialize();
  return 0;
}

static void on_another_thread(void (*work)(void)) {
  HANDLE thread = CreateThread(NULL, 0, in_its_apartment, (void *)work, 0, NULL);
  DWORD index;
  EXPECT(thread && CoWaitForMultipleHandles(0, INFINITE, 1, &thread, &index) == S_OK);
  CloseHandle(thread);
}

static void flash_plain(const double *z, double pressure, const wchar_t *name, double value) {
  package_flash(reference, plain, z, (Given){L"pressure", pressure}, (Given){name, value});
}

/* Of the plain material's whole, by the mole. */
static double plain_sum(const wchar_t *name) {
  double sum = 0;
  for (int k = 0; k < plain->phases.count; k++) {
    const wchar_t *phase = plain->phases.at[k];
    package_property(reference, name, phase);
    sum += *material_get(plain, phase, L"phaseFraction") * *material_get(plain, phase, name);
  }
  return sum;
}

static void solve_at(DwsimStream *stream, double flow, const double *z, double temperature,
                     double pressure) {
  dwsim_compose(stream, flow, z);
  dwsim_set(stream, OVERALL, L"temperature", temperature);
  dwsim_set(stream, OVERALL, L"pressure", pressure);
  dwsim_solve(stream, L"temperature", L"pressure");
}

enum { FEED_A, FEED_B, VAPOR, LIQUID, STREAMS };
static ICapeUnit *unit;
static DwsimStream *streams[STREAMS];

/* Expects the state that the plain material holds. */
static void expect_separation(double flow) {
  double temperature = *material_get(plain, OVERALL, L"temperature");
  double vapor = *material_get(plain, L"Vapor", L"phaseFraction");
  MUST(unit, Calculate);
  EXPECT_NEAR(unit_get(unit, L"Calculated temperature"), temperature, 1e-6);
  EXPECT_NEAR(dwsim_get(streams[VAPOR], OVERALL, L"totalFlow"), flow * vapor, 1e-7);
  EXPECT_NEAR(dwsim_get(streams[LIQUID], OVERALL, L"totalFlow"), flow * (1 - vapor), 1e-7);
  for (int k = 0; k < plain->phases.count; k++) {
    const wchar_t *phase = plain->phases.at[k];
    DwsimStream *product = streams[VAPOR + k];
    package_property(reference, L"density", phase);
    package_property(reference, L"entropy", phase);
    EXPECT_NEAR(dwsim_get(product, OVERALL, L"temperature"), temperature, 1e-6);
    EXPECT_NEAR(dwsim_get(product, phase, L"phaseFraction"), 1, 1e-7);
    EXPECT_NEAR(dwsim_get(product, phase, L"density"), *material_get(plain, phase, L"density"),
                1e-3);
    EXPECT_NEAR(dwsim_get(product, phase, L"entropy") * dwsim_molar_mass(product, phase) / 1000,
                *material_get(plain, phase, L"entropy"), 1e-5);
  }
}

static void separate(void) {
  solve_at(streams[FEED_B], 0, RICH, 300, 40e5);
  solve_at(streams[FEED_A], 10, RICH, 280, 40e5);
  flash_plain(RICH, 40e5, L"temperature", 280);
  flash_plain(RICH, 30e5, L"enthalpy", plain_sum(L"enthalpy"));
  unit_set(unit, L"Pressure drop", NUMBER(10e5));
  expect_separation(10);

  /* The mixture's molar mass is that of neither feed. */
  solve_at(streams[FEED_B], 10, LEAN, 320, 40e5);
  flash_plain(LEAN, 40e5, L"temperature", 320);
  double enthalpy = plain_sum(L"enthalpy") / 2;
  flash_plain(RICH, 40e5, L"temperature", 280);
  enthalpy += plain_sum(L"enthalpy") / 2;
  flash_plain((double[]){0.825, 0.175, 0}, 30e5, L"enthalpy", enthalpy);
  expect_separation(20);
  solve_at(streams[FEED_B], 0, RICH, 300, 40e5);

  /* The feed's liquid is gone, but the stream does not forget it. */
  unit_set(unit, L"Thermal specification", text_argument(L"Temperature"));
  unit_set(unit, L"Temperature", NUMBER(600));
  flash_plain(RICH, 30e5, L"temperature", 600);
  expect_separation(10);

  /* The simulator flashes a product of one compound again, at the enthalpy that it finds there. */
  solve_at(streams[FEED_A], 10, (double[]){0, 0, 1}, 300, 40e5);
  unit_set(unit, L"Temperature", NUMBER(320));
  MUST(unit, Calculate);
  dwsim_solve(streams[LIQUID], L"pressure", L"enthalpy");
  EXPECT_NEAR(dwsim_get(streams[LIQUID], OVERALL, L"temperature"), 320, 1e-6);

  /* From the simulator, this flash would be the sign of a fault. */
  solve_at(streams[FEED_A], 10, RICH, 280, 40e5);
  unit_set(unit, L"Thermal specification", text_argument(L"Vapor fraction"));
  unit_set(unit, L"Vapor fraction", NUMBER(0));
  MUST(unit, Calculate);
}

static void check_separator(void) {
  static const wchar_t *const names[] = {L"Feed 1", L"Feed 2", L"Vapor", L"Liquid"};
  unit = separator_new();
  for (int i = 0; i < STREAMS; i++) {
    ICapeUnitPort *port = ITEM(unit_ports(unit), text_argument(names[i]), ICapeUnitPort);
    MUST(port, Connect, dwsim_object(streams[i]));
    release(port);
  }
  on_another_thread(separate);
  EXPECT(release(unit) == 0);
}

/* A stream is solved, takes another composition, and is given an enthalpy or the like by mass. */
static void change_composition(const double *z, const wchar_t *first, const wchar_t *second) {
  DwsimStream *stream = streams[FEED_A];
  solve_at(stream, 1, RICH, 300, 30e5);
  dwsim_compose(stream, 1, z);
  flash_plain(z, 30e5, L"temperature", 243.15);
  double molar_mass = dwsim_molar_mass(stream, OVERALL) / 1000;
  dwsim_set(stream, OVERALL, second, plain_sum(second) / molar_mass);
  if (wcscmp(first, L"pressure") != 0) {
    dwsim_set(stream, OVERALL, first, plain_sum(first) / molar_mass);
  }
}

static void solve_by_mass(void) {
  static const wchar_t *const pairs[][3] = {
      {L"pressure", L"enthalpy", L"PH"}, {L"pressure", L"entropy", L"PS"},
      {L"pressure", L"volume", L"PV"},   {L"energy", L"volume", L"UV"},
      {L"pressure", L"enthalpyF", NULL}, {L"pressure", L"entropyF", NULL}};
  Thermo *older = thermo_open(10, package_name);
  for (size_t k = 0; k < ARRAYSIZE(pairs); k++) {
    change_composition(LEAN, pairs[k][0], pairs[k][1]);
    dwsim_solve(streams[FEED_A], pairs[k][0], pairs[k][1]);
    EXPECT_NEAR(dwsim_get(streams[FEED_A], OVERALL, L"temperature"), 243.15, 1e-6);
    if (pairs[k][2]) {
      change_composition(LEAN, pairs[k][0], pairs[k][1]);
      MUST(older->older, CalcEquilibrium, dwsim_object(streams[FEED_A]), text(pairs[k][2]), EMPTY);
      EXPECT_NEAR(dwsim_get(streams[FEED_A], OVERALL, L"temperature"), 243.15, 1e-6);
    }
  }
  thermo_close(older);

  /* A recycle's last passes change the molar mass only a little. */
  change_composition((double[]){0.7001, 0.2999, 0}, L"pressure", L"enthalpy");
  dwsim_solve(streams[FEED_A], L"pressure", L"enthalpy");
  EXPECT_NEAR(dwsim_get(streams[FEED_A], OVERALL, L"temperature"), 243.15, 1e-6);
}

static void check_molar_mass(void) {
  /* A material without the mass basis is seldom asked for it, and the next is not taken for it. */
  Material *molar = material_new(NULL, &package->ids);
  for (int i = 0; i < 100; i++) {
    package_flash(package, molar, RICH, (Given){L"pressure", 30e5}, (Given){L"enthalpy", -9000});
  }
  on_another_thread(solve_by_mass);
  EXPECT(molar->reads_by_mass <= 3 && release(molar) == 0);
}

static void solve_many(void) {
  solve_at(streams[0], 1, RICH, 280, 40e5);
  EXPECT(dwsim_counts.refusals == 14); /* Its code might be that of a passing failure. */
  for (int i = 1; i < 13; i++) {
    solve_at(streams[i % STREAMS], 1, RICH, 280, 40e5);
  }
  EXPECT(dwsim_counts.refusals == 14 + STREAMS - 1); /* Each new stream is asked once. */
  REFUSES(ECapeUnknown, "SetSinglePhaseProp(activity)", package->properties, CalcSinglePhaseProp,
          TEXTS(L"density.Dtemperature", L"activity"), text(L"Vapor"));
  EXPECT(!material_find(streams[0]->store, L"Vapor", L"density.Dtemperature"));
}

static void check_refusals(void) {
  dwsim_counts.refusals = 0;
  on_another_thread(solve_many);
  Material *other = material_new(NULL, &package->ids);
  package_flash(package, other, RICH, (Given){L"pressure", 30e5}, (Given){L"temperature", 280});
  package_property(package, L"activity", L"Liquid");
  package_property(package, L"excessVolume", L"Liquid");
  MUST(package->context, UnsetMaterial);
  EXPECT(release(other) == 0);
}

static IDispatch *replaced_manager(IDispatch *old) {
  IDispatch *manager = manager_new(11);
  EXPECT(release(old) == 0);
  return manager;
}

/* Its dialog makes a new manager each time it opens, and that one is saved with the package. */
static void check_replaced_manager(void) {
  wchar_t folder[MAX_PATH], file[2 * MAX_PATH];
  EXPECT(GetEnvironmentVariableW(L"FUGAX_PACKAGES", folder, MAX_PATH));
  FILE *own = _wfopen(wcscat(wcscpy(file, folder), L"\\passing.json"), L"w");
  EXPECT(own && fputs("{\"compounds\": [\"argon\"]}", own) >= 0 && fclose(own) == 0);
  IDispatch *manager = manager_new(11), *chosen = manager_package(manager, L"passing");
  manager = replaced_manager(manager);
  IStream *bytes = bytes_new();
  save_to(manager, bytes);
  save_to(chosen, bytes);
  EXPECT(release(chosen) == 0 && DeleteFileW(file));

  /* Nothing of it is left in the process. */
  manager = replaced_manager(manager);
  ICapeThermoPropertyPackageManager *lister = QUERY(manager, ICapeThermoPropertyPackageManager);
  REFUSES(ECapeInvalidArgument, "no package", lister, GetPropertyPackage, text(L"passing"),
          &chosen);
  release(lister);

  bytes_seek(bytes, 0);
  load_from(manager, bytes);
  load_from(chosen = manager_package(manager, L"passing"), bytes);
  Package *opened = package_of(chosen);
  EXPECT(index_of(&opened->ids, L"argon") == 0);
  package_close(opened);
  EXPECT(release(manager) == 0 && release(bytes) == 0);
}

/* The simulator's own faults, each of which should leave a warning in the log. */
static void commit_faults(void) {
  DwsimStream *stream = streams[FEED_A];
  solve_at(stream, 1, RICH, 280, 40e5);
  package_property(package, L"enthalpy", L"Vapor"); /* Meant for a clone at another state. */
  dwsim_set(stream, L"Vapor", L"phaseFraction", 0.5);
  dwsim_solve(stream, L"pressure", L"phaseFraction");
  solve_at(stream, 1, WET, 300, 20e5);
  Thermo *older = thermo_open(10, package_name);
  REFUSES(ECapeInvalidArgument, "no phase", older->older, CalcProp, dwsim_object(stream),
          TEXTS(L"density"), TEXTS(L"5"), text(L"Mixture"));
  thermo_close(older);
}

static void check_faults(void) { on_another_thread(commit_faults); }

/* A benchmark, which checks nothing: the best of many batches. */
static void time_a_stream(void) {
  enum { BATCHES = 60, BATCH = 20 };
  double z[MOST_COMPOUNDS], best = INFINITY;
  for (int i = 0; i < package->ids.count; i++) {
    z[i] = wcscmp(package->ids.at[i], L"methane") == 0 ? 0.82 : 0.02;
  }
  dwsim_counts.refusals = dwsim_counts.compound_lists = 0;
  for (int batch = 0; batch < BATCHES; batch++) {
    LARGE_INTEGER start, end, frequency;
    QueryPerformanceFrequency(&frequency);
    QueryPerformanceCounter(&start);
    for (int i = 0; i < BATCH; i++) {
      solve_at(streams[i % STREAMS], 1, z, 250, 4e6);
    }
    QueryPerformanceCounter(&end);
    best = fmin(best, 1e3 * (double)(end.QuadPart - start.QuadPart) / frequency.QuadPart / BATCH);
  }
  printf("A stream takes %.2f ms, with %.2f refusals and %.0f calls of GetCompoundList\n", best,
         (double)dwsim_counts.refusals / (BATCHES * BATCH),
         (double)dwsim_counts.compound_lists / (BATCHES * BATCH));
}

static void report_time(void) { on_another_thread(time_a_stream); }

int wmain(int count, wchar_t **arguments) {
  static const struct {
    const wchar_t *name;
    void (*run)(void);
  } checks[] = {{L"separator", check_separator}, {L"molar-mass", check_molar_mass},
                {L"refusals", check_refusals},   {L"manager", check_replaced_manager},
                {L"faults", check_faults},       {L"time", report_time}};
  EXPECT(count > 2);
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  package_name = arguments[1];
  reference = package_open(package_name);
  plain = material_new(NULL, &reference->ids);
  for (size_t k = 0; k < ARRAYSIZE(checks); k++) {
    bool wanted = false;
    for (int i = 2; i < count; i++) {
      wanted |= wcscmp(arguments[i], checks[k].name) == 0;
    }
    if (wanted) {
      package = package_open(package_name);
      for (int i = 0; i < STREAMS; i++) {
        streams[i] = dwsim_new(package);
      }
      checks[k].run();
      for (int i = 0; i < STREAMS; i++) {
        release(dwsim_object(streams[i]));
      }
      package_close(package);
      EXPECT(dwsim_counts.streams == 0);
      printf("%s\n", utf8(checks[k].name));
    }
  }
  package_close(reference);
  EXPECT(release(plain) == 0);
  CoUninitialize();
  return 0;
}
