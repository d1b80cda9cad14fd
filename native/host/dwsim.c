/* dwsim PACKAGE [CHECK...]: flowsheets of streams with DWSIM's habits, on a package that holds
   methane, n-hexane and water. As there, objects are created on the window's thread and solved on
   others. Answers are held to those that a material without such habits gets. */
#include <math.h>
#include <stdio.h>

#include "dwsim_stream.h"
#include "unit.h"

enum { COMPOUNDS = 3 };
static const double RICH[] = {0.7, 0.3, 0};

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

  /* The feed's liquid is gone, but the stream does not forget it. */
  unit_set(unit, L"Thermal specification", text_argument(L"Temperature"));
  unit_set(unit, L"Temperature", NUMBER(600));
  flash_plain(RICH, 30e5, L"temperature", 600);
  expect_separation(10);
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

int wmain(int count, wchar_t **arguments) {
  static const struct {
    const wchar_t *name;
    void (*run)(void);
  } checks[] = {{L"separator", check_separator}};
  EXPECT(count >= 2);
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  package_name = arguments[1];
  reference = package_open(package_name);
  plain = material_new(NULL, &reference->ids);
  for (size_t k = 0; k < ARRAYSIZE(checks); k++) {
    bool wanted = count == 2;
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
