/* A hydrocarbon dew-point plant, solved with the registered package "Pipeline gas".

   feed -> cooler -> gas-gas exchanger -> Joule-Thomson valve -> separator -> condensate
                        |        ^                                   |
          sales gas <---+        +------------- cold gas ------------+

   The cold gas chills its own feed, so the exchanger's duty is a recycle. */
#include <math.h>
#include <stdio.h>
#include <string.h>

#include "simulator.h"

static const struct {
  const wchar_t *cas_number;
  double fraction;
} FEED[] = {{L"7727-37-9", 0.015}, {L"124-38-9", 0.02}, {L"74-82-8", 0.85},  {L"74-84-0", 0.06},
            {L"74-98-6", 0.03},    {L"75-28-5", 0.006}, {L"106-97-8", 0.01}, {L"78-78-4", 0.003},
            {L"109-66-0", 0.003},  {L"110-54-3", 0.003}};
enum { COMPOUNDS = ARRAYSIZE(FEED), MOST_PASSES = 50 };

static const double BAR = 1e5, CELSIUS = 273.15;
static const double FEED_FLOW = 1000;                   /* mol/s */
static const double FEED_T = 313.15, COOLED_T = 298.15; /* K */
static const double FEED_P = 80e5, SEPARATOR_P = 45e5;  /* Pa */
static const double PRESSURE_DROP = 0.5e5; /* Pa, in the cooler and each side of the exchanger */
static const double EFFECTIVENESS = 0.65;  /* The cold gas's rise in T, of the most possible */
static const double CLOSURE = 1e-8;

typedef struct {
  double flow, x[COMPOUNDS];                    /* mol/s, mole fractions */
  double temperature, pressure, vapor_fraction; /* K, Pa, molar */
  double enthalpy, molar_mass;                  /* J/mol, g/mol */
} Stream;

enum { INLET, COOLED, CHILLED, EXPANDED, COLD_GAS, CONDENSATE, SALES_GAS, STREAMS };
static const char *const TITLES[STREAMS] = {"Feed",     "Cooled",     "Chilled",  "Expanded",
                                            "Cold gas", "Condensate", "Sales gas"};

static Package *package;
static Material *material;

/* The phase that the last flash left in the material, as a stream of its own. */
static Stream phase_of(double flow, const wchar_t *label) {
  if (index_of(&material->phases, label) < 0) {
    fail("The flash gave no %ls phase.", label);
  }
  package_property(package, L"enthalpy", label);
  package_property(package, L"molecularWeight", label);
  Stream phase = {.flow = flow * *material_get(material, label, L"phaseFraction"),
                  .temperature = *material_get(material, label, L"temperature"),
                  .pressure = *material_get(material, label, L"pressure"),
                  .vapor_fraction = wcscmp(label, L"Vapor") == 0,
                  .enthalpy = *material_get(material, label, L"enthalpy"),
                  .molar_mass = *material_get(material, label, L"molecularWeight")};
  memcpy(phase.x, material_get(material, label, L"fraction"), sizeof phase.x);
  return phase;
}

/* Even after a PH flash the enthalpy is summed over the phases, so the balance tests the flash. */
static Stream flash(Stream stream, double pressure, const wchar_t *name, double value) {
  package_flash(package, material, stream.x, (Given){L"pressure", pressure}, (Given){name, value});
  stream.pressure = pressure;
  stream.temperature = *material_get(material, OVERALL, L"temperature");
  stream.vapor_fraction = stream.enthalpy = stream.molar_mass = 0;
  for (int i = 0; i < material->phases.count; i++) {
    Stream phase = phase_of(1, material->phases.at[i]);
    stream.vapor_fraction += phase.flow * phase.vapor_fraction;
    stream.enthalpy += phase.flow * phase.enthalpy;
    stream.molar_mass += phase.flow * phase.molar_mass;
  }
  return stream;
}

static double heat(Stream stream) { return stream.flow * stream.enthalpy; /* W */ }

/* One pass round the loop. Gives the duty that the cold gas takes, less the one assumed (W). */
static double pass(Stream *s, double duty) {
  s[CHILLED] = flash(s[COOLED], s[COOLED].pressure - PRESSURE_DROP, L"enthalpy",
                     s[COOLED].enthalpy - duty / s[COOLED].flow);
  s[EXPANDED] = flash(s[CHILLED], SEPARATOR_P, L"enthalpy", s[CHILLED].enthalpy);
  s[COLD_GAS] = phase_of(s[EXPANDED].flow, L"Vapor");
  s[CONDENSATE] = phase_of(s[EXPANDED].flow, L"Liquid");
  double rise = EFFECTIVENESS * (s[COOLED].temperature - s[COLD_GAS].temperature);
  s[SALES_GAS] = flash(s[COLD_GAS], SEPARATOR_P - PRESSURE_DROP, L"temperature",
                       s[COLD_GAS].temperature + rise);
  return heat(s[SALES_GAS]) - heat(s[COLD_GAS]) - duty;
}

/* The secant method on the duty, from a guess of 1 kJ for each mole. Gives the number of passes. */
static int converge(Stream *s) {
  double duty = 1e3 * FEED_FLOW, gap = pass(s, duty), step = gap;
  for (int passes = 2; passes <= MOST_PASSES; passes++) {
    double previous = gap;
    gap = pass(s, duty += step);
    if (fabs(gap) < 0.1 * CLOSURE * duty) {
      return passes;
    }
    step *= gap / (previous - gap);
  }
  fail("The recycle did not converge in %d passes.", MOST_PASSES);
}

#define ROW(title, format, value)                                                         \
  do {                                                                                    \
    printf("%-22s", title);                                                               \
    for (const Stream *stream = s; stream < s + STREAMS; stream++) printf(format, value); \
    printf("\n");                                                                         \
  } while (0)

static void print_streams(const Stream *s) {
  ROW("", "%11s", TITLES[stream - s]);
  ROW("Temperature, C", "%11.2f", stream->temperature - CELSIUS);
  ROW("Pressure, bar", "%11.2f", stream->pressure / BAR);
  ROW("Vapor fraction", "%11.4f", stream->vapor_fraction);
  ROW("Flow, mol/s", "%11.2f", stream->flow);
  ROW("Flow, kg/s", "%11.3f", stream->flow * stream->molar_mass / 1000);
  ROW("Enthalpy, J/mol", "%11.1f", stream->enthalpy);
  printf("\nMole percent\n");
  for (int i = 0; i < COMPOUNDS; i++) {
    ROW(utf8(material->compounds.at[i]), "%11.3f", 100 * stream->x[i]);
  }
}

/* The largest error of any compound, over its flow in the feed. */
static double mass_imbalance(const Stream *s) {
  double worst = 0;
  for (int i = 0; i < COMPOUNDS; i++) {
    double out = s[SALES_GAS].flow * s[SALES_GAS].x[i] + s[CONDENSATE].flow * s[CONDENSATE].x[i];
    double error = fabs(out / (s[INLET].flow * s[INLET].x[i]) - 1);
    worst = error <= worst ? worst : error;
  }
  return worst;
}

static double dew_point(Stream stream, double pressure) {
  return flash(stream, pressure, L"phaseFraction", 1).temperature - CELSIUS;
}

int wmain(void) {
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  package = package_open(L"Pipeline gas");
  static Names ids;
  Stream s[STREAMS] = {{.flow = FEED_FLOW}};
  for (int i = 0; i < COMPOUNDS; i++) {
    add_name(&ids, package_id(package, FEED[i].cas_number));
    s[INLET].x[i] = FEED[i].fraction;
  }
  material = material_new(package->compounds, &ids);

  s[INLET] = flash(s[INLET], FEED_P, L"temperature", FEED_T);
  s[COOLED] = flash(s[INLET], FEED_P - PRESSURE_DROP, L"temperature", COOLED_T);
  int passes = converge(s);

  double cooler = heat(s[INLET]) - heat(s[COOLED]);
  double mass = mass_imbalance(s);
  double energy = fabs(heat(s[INLET]) - cooler - heat(s[SALES_GAS]) - heat(s[CONDENSATE])) / cooler;
  double delivery = s[SALES_GAS].pressure;
  printf("Dew-point plant: cooler, gas-gas exchanger, Joule-Thomson valve, separator\n\n");
  print_streams(s);
  printf("\nCooler duty            %.1f kW\n", cooler / 1000);
  printf("Exchanger duty         %.1f kW, after %d passes of the recycle\n",
         (heat(s[COOLED]) - heat(s[CHILLED])) / 1000, passes);
  printf("Dew point at %.1f bar  %.2f C in the feed, %.2f C in the sales gas\n", delivery / BAR,
         dew_point(s[INLET], delivery), dew_point(s[SALES_GAS], delivery));
  printf("Mass balance           %.1e of the worst compound's feed\n", mass);
  printf("Energy balance         %.1e of the cooler's duty\n", energy);

  package_close(package);
  EXPECT(release(material) == 0);
  CoUninitialize();
  if (!(mass <= CLOSURE && energy <= CLOSURE)) {
    fail("The balances do not close to %g.", CLOSURE);
  }
  return 0;
}
