/* separator PACKAGE: checks the unit operation on materials of both Thermo versions, with the
   host's own thermodynamics and with the package, which must hold methane, n-hexane and water. It
   prints one report.
   separator PACKAGE aqueous: checks the outlets with a package of CO2, n-decane and water that has
   an aqueous phase. */
#include <math.h>
#include <stdio.h>

#include "unit.h"

enum { FEED_A, FEED_B, VAPOR, LIQUID, LIQUID2, STREAMS, COMPOUNDS = 3 };
static const wchar_t *const PORTS[] = {L"Feed 1", L"Feed 3", L"Vapor", L"Liquid", L"Liquid2"};
static const double GAS[] = {0.9, 0.1, 0}, OIL[] = {0.05, 0.95, 0}, WET[] = {0.1, 0.3, 0.6};

static ICapeUnit *unit;
static Thermo *thermo;
static Stream *streams[STREAMS];

static void feed(int which, double flow, const double *z, double pressure, Given given) {
  streams[which]->locked = false;
  stream_flash(streams[which], flow, z, pressure, given);
  streams[which]->locked = true;
}

static Given at(double temperature) { return (Given){L"temperature", temperature}; }

static double flow_of(int which) { return stream_value(streams[which], OVERALL, L"totalFlow"); }

static const double *z_of(int which) {
  return material_get(streams[which]->store, OVERALL, L"fraction");
}

static void open_flowsheet(int version, const wchar_t *name) {
  thermo = thermo_open(version, name);
  unit = separator_new();
  for (int i = 0; i < STREAMS; i++) {
    unit_connect(unit, PORTS[i], streams[i] = stream_new(thermo));
  }
  feed(FEED_A, 10, GAS, 30e5, at(330));
  feed(FEED_B, 4, OIL, 25e5, at(300));
}

/* As DWSIM does, it only releases. */
static void close_flowsheet(void) {
  EXPECT(release(unit) == 0);
  for (int i = 0; i < STREAMS; i++) {
    EXPECT(release(streams[i]) == 0);
  }
  EXPECT(live_streams == 0);
  thermo_close(thermo);
  free_temporaries();
}

/* Calculates, and checks the balances with the flowsheet's own enthalpies. */
static void calculate(int last, double pressure) {
  MUST(unit, Calculate);
  double heat = unit_get(unit, L"Calculated duty"), left[COMPOUNDS] = {0};
  for (int i = 0; i <= last; i++) {
    double flow = i < VAPOR ? flow_of(i) : -flow_of(i);
    bool locked = streams[i]->locked;
    streams[i]->locked = false;
    heat += flow * stream_enthalpy(streams[i]);
    streams[i]->locked = locked;
    for (int k = 0; k < COMPOUNDS; k++) {
      left[k] += flow * z_of(i)[k];
    }
    if (i >= VAPOR) {
      EXPECT(stream_value(streams[i], OVERALL, L"pressure") == pressure);
      EXPECT_NEAR(stream_value(streams[i], OVERALL, L"temperature"),
                  unit_get(unit, L"Calculated temperature"), 1e-6);
    }
  }
  EXPECT_NEAR(heat, 0, 0.01);
  EXPECT_NEAR(fabs(left[0]) + fabs(left[1]) + fabs(left[2]), 0, 1e-9);
  EXPECT(unit_get(unit, L"Calculated pressure") == pressure);
  free_temporaries();
}

static void specify(const wchar_t *thermal, double value) {
  unit_set(unit, L"Thermal specification", text_argument(thermal));
  unit_set(unit, thermal, NUMBER(value));
}

static void check_specifications(void) {
  calculate(LIQUID2, 25e5); /* As it comes, it is adiabatic at the lowest feed's pressure. */
  EXPECT(unit_get(unit, L"Calculated duty") == 0 && flow_of(LIQUID2) == 0);

  unit_set(unit, L"Pressure drop", (VARIANT){.vt = VT_I4, .lVal = 500000});
  specify(L"Temperature", 290);
  EXPECT(isnan(unit_get(unit, L"Calculated duty")));
  calculate(LIQUID2, 20e5);
  Stream *whole = stream_new(thermo);
  const double z[] = {9.2 / 14, 4.8 / 14, 0};
  stream_flash(whole, 14, z, 20e5, at(290));
  const wchar_t *gas = thermo->phases.at[0];
  EXPECT_NEAR(flow_of(VAPOR), 14 * stream_value(whole, gas, L"phaseFraction"), 1e-8);
  EXPECT_NEAR(z_of(VAPOR)[0], stream_value(whole, gas, L"fraction"), 1e-9);
  EXPECT(flow_of(VAPOR) > 1 && flow_of(LIQUID) > 1);
  release(whole);

  specify(L"Duty", unit_get(unit, L"Calculated duty"));
  calculate(LIQUID2, 20e5);
  EXPECT_NEAR(unit_get(unit, L"Calculated temperature"), 290, 1e-6);

  unit_set(unit, L"Pressure specification", text_argument(L"outlet PRESSURE"));
  unit_set(unit, L"Outlet pressure", NUMBER(8e5));
  specify(L"Vapor fraction", 0.75);
  calculate(LIQUID2, 8e5);
  EXPECT_NEAR(flow_of(VAPOR), 10.5, 1e-7);
  EXPECT_NEAR(unit_get(unit, L"Calculated vapor fraction"), 0.75, 1e-8);

  specify(L"Temperature", 600);
  calculate(LIQUID2, 8e5);
  EXPECT(flow_of(VAPOR) == 14 && flow_of(LIQUID) == 0);
}

static void check_odd_feeds(void) {
  specify(L"Duty", 0);
  calculate(LIQUID2, 8e5);
  double temperature = unit_get(unit, L"Calculated temperature");
  streams[FEED_B]->store->phases.count = 0; /* It has T and P, but has not been flashed. */
  MUST(unit, Calculate);
  EXPECT_NEAR(unit_get(unit, L"Calculated temperature"), temperature, 1e-9);

  feed(FEED_A, 0, GAS, 1e5, at(330));
  feed(FEED_B, 0, OIL, 25e5, at(300));
  calculate(LIQUID2, 8e5);
  specify(L"Duty", 5);
  REFUSES(ECapeSolvingError, "No feed flows", unit, Calculate);

  feed(FEED_B, 4, OIL, 25e5, at(300));
  int writes = streams[VAPOR]->writes + streams[LIQUID]->writes;
  specify(L"Duty", -1e12);
  REFUSES(ECapeSolvingError, "CalcEquilibrium", unit, Calculate);
  unit_set(unit, L"Pressure specification", text_argument(L"Pressure drop"));
  unit_set(unit, L"Pressure drop", NUMBER(25e5));
  REFUSES(ECapeSolvingError, "2500000 Pa", unit, Calculate);
  material_reset(streams[FEED_B]->store, NULL);
  REFUSES(ECapeFailedInitialisation, "Feed 3: ", unit, Calculate);
  EXPECT(writes == streams[VAPOR]->writes + streams[LIQUID]->writes);
}

static void check_three_phases_and_a_pure_compound(void) {
  feed(FEED_B, 4, WET, 25e5, at(300));
  calculate(LIQUID2, 25e5);
  EXPECT(z_of(VAPOR)[0] > 0.9 && z_of(LIQUID)[1] > 0.8 && z_of(LIQUID2)[2] > 0.99);
  double both = flow_of(LIQUID) + flow_of(LIQUID2);
  unit_connect(unit, L"Liquid2", NULL);
  calculate(LIQUID, 25e5);
  EXPECT_NEAR(flow_of(LIQUID), both, 1e-9);

  const double hexane[] = {0, 1, 0};
  feed(FEED_A, 1, hexane, 2e5, (Given){L"phaseFraction", 0.9});
  feed(FEED_B, 3, hexane, 2e5, (Given){L"phaseFraction", 0.1});
  calculate(LIQUID, 2e5);
  EXPECT_NEAR(flow_of(VAPOR), 1.2, 1e-7);
}

static void check_aqueous_phase(void) {
  const double gas[] = {0.9, 0.003, 0.097}, dense[] = {0.5, 0, 0.5};
  feed(FEED_A, 10, gas, 20e5, at(300));
  feed(FEED_B, 0, gas, 20e5, at(300));
  specify(L"Temperature", 300);
  calculate(LIQUID2, 20e5);
  EXPECT(flow_of(LIQUID) > 0 && z_of(LIQUID)[1] > 0.5 && z_of(LIQUID2)[2] > 0.99);
  specify(L"Temperature", 370); /* The condensate is gone. */
  calculate(LIQUID2, 20e5);
  EXPECT(flow_of(LIQUID) == 0 && flow_of(LIQUID2) > 0.1 && z_of(LIQUID2)[2] > 0.99);

  feed(FEED_A, 10, dense, 1500e5, at(280)); /* The CO2 is denser than the water. */
  specify(L"Temperature", 280);
  calculate(LIQUID2, 1500e5);
  EXPECT(flow_of(VAPOR) == 0 && z_of(LIQUID)[0] > 0.9 && z_of(LIQUID2)[2] > 0.9);
  unit_connect(unit, L"Liquid2", NULL);
  calculate(LIQUID, 1500e5);
  EXPECT_NEAR(flow_of(LIQUID), 10, 1e-9);

  if (thermo->package) {
    ICapeThermoPhases *phases = QUERY(thermo->package->object, ICapeThermoPhases);
    VARIANT labels = {0}, states = {0}, keys = {0}, excluded = {0};
    MUST(phases, GetPhaseList, &labels, &states, &keys);
    MUST(phases, GetPhaseInfo, text(L"Liquid"), text(L"ExcludedCompoundId"), &excluded);
    EXPECT(length_of(keys, VT_BSTR) == 3 && is_text(ELEMENTS(keys, BSTR)[2], L"water"));
    EXPECT(excluded.vt == VT_BSTR && is_text(excluded.bstrVal, L"water"));
    VariantClear(&labels);
    VariantClear(&states);
    VariantClear(&keys);
    VariantClear(&excluded);
    release(phases);
  }
}

/* One flaw of the host's flash: it adds to a value, before or after, in one kind of stream. */
static struct Flaw {
  const wchar_t *thermal;
  double value;
  int stream; /* STREAMS for the unit's own copies. */
  enum { BEFORE, AFTER, IDLE } when;
  int phase; /* -1 for the whole. */
  const wchar_t *name;
  double harmless, harmful;
  const char *words;
} flaw;
static double error;

static HRESULT flawed_flash(Stream *stream, const wchar_t *given) {
  int which = 0;
  while (which < STREAMS && streams[which] != stream) {
    which++;
  }
  if (which != flaw.stream || error == 0) {
    return stream_flash_honestly(stream, given);
  }
  HRESULT result = flaw.when == AFTER ? stream_flash_honestly(stream, given) : S_OK;
  if (flaw.when != IDLE) {
    const wchar_t *phase = flaw.phase < 0 ? OVERALL : thermo->phases.at[flaw.phase];
    *(double *)material_get(stream->store, phase, flaw.name) += error;
  }
  return flaw.when == BEFORE ? stream_flash_honestly(stream, given) : result;
}

static void check_flawed_flashes(void) {
  static const struct Flaw flaws[] = {
      {L"Duty", 0, STREAMS, BEFORE, -1, L"enthalpy", 2, 20, "an enthalpy"},
      {L"Temperature", 290, STREAMS, BEFORE, -1, L"temperature", 1e-3, 0.1, "290.1 K where 290 K"},
      {L"Temperature", 290, STREAMS, BEFORE, -1, L"pressure", 1, 1000, "a pressure"},
      {L"Temperature", 290, STREAMS, AFTER, 0, L"fraction", 1e-4, 0.02, "a mole fraction"},
      {L"Temperature", 290, STREAMS, AFTER, 0, L"phaseFraction", 1e-5, 0.01, "phase fractions"},
      {L"Temperature", 290, STREAMS, IDLE, -1, NULL, 0, 1, "flash"},
      {L"Vapor fraction", 0.5, STREAMS, BEFORE, 0, L"phaseFraction", 1e-4, 0.01, "vapor fraction"},
      {L"Duty", 0, VAPOR, AFTER, -1, L"temperature", 0.02, 1, "Vapor: "},
      {L"Duty", 0, VAPOR, AFTER, -1, L"temperature", 0.02, 0.2, "an enthalpy"},
      {L"Duty", 0, VAPOR, AFTER, -1, L"pressure", 1, 1000, "a pressure"},
      {L"Duty", 0, LIQUID, AFTER, -1, L"totalFlow", 1e-7, 0.01, "Liquid: "},
      {L"Duty", 0, LIQUID, AFTER, -1, L"fraction", 1e-6, 0.01, "a mole fraction"},
      {L"Duty", 0, LIQUID, IDLE, -1, NULL, 0, 1, "Liquid: "},
      {L"Duty", 0, LIQUID2, AFTER, -1, L"totalFlow", 0, 0.01, "Liquid2: "}};
  for (size_t i = 0; i < ARRAYSIZE(flaws); i++) {
    flaw = flaws[i];
    specify(flaw.thermal, flaw.value);
    stream_flaw = flawed_flash;
    error = flaw.harmless;
    MUST(unit, Calculate);
    feed(FEED_B, 5 + i, OIL, 25e5, at(300)); /* So that the products are out of date. */
    error = flaw.harmful;
    REFUSES(ECapeSolvingError, flaw.words, unit, Calculate);
    EXPECT(isnan(unit_get(unit, L"Calculated temperature")));
    stream_flaw = NULL;
    calculate(LIQUID2, 25e5);
  }

  /* A feed whose phases are of an earlier composition is flashed anew. */
  feed(FEED_B, 4, GAS, 25e5, at(300));
  calculate(LIQUID2, 25e5);
  double temperature = unit_get(unit, L"Calculated temperature");
  feed(FEED_B, 4, OIL, 25e5, at(300));
  material_set(streams[FEED_B]->store, OVERALL, L"fraction", COMPOUNDS, GAS);
  MUST(unit, Calculate);
  EXPECT_NEAR(unit_get(unit, L"Calculated temperature"), temperature, 1e-9);
}

static void expect_verdict(const wchar_t *words) {
  BSTR message = SysAllocString(L"An earlier one");
  VARIANT_BOOL valid;
  LONG status;
  MUST(unit, get_ValStatus, &status);
  EXPECT(status == CAPE_NOT_VALIDATED);
  MUST(unit, Validate, &message, &valid);
  MUST(unit, get_ValStatus, &status);
  EXPECT(words ? !valid && status == CAPE_INVALID && wcsstr(message, words)
               : valid == VARIANT_TRUE && status == CAPE_VALID && !message);
  SysFreeString(message);
}

static void check_ports(void) {
  unit_connect(unit, L"Vapor", streams[VAPOR]);
  expect_verdict(NULL);
  unit_connect(unit, L"Liquid", streams[FEED_A]);
  expect_verdict(L"Feed 1 and Liquid have the same stream");
  REFUSES(ECapeFailedInitialisation, "same stream", unit, Calculate);
  unit_connect(unit, L"Liquid", NULL);
  expect_verdict(L"Liquid is not connected");
  streams[LIQUID]->store->compounds.count--;
  unit_connect(unit, L"Liquid", streams[LIQUID]);
  expect_verdict(L"the same compounds");

  ICapeCollection *ports = unit_ports(unit);
  LONG count, type, direction;
  IDispatch *object;
  MUST(ports, Count, &count);
  REFUSES(ECapeInvalidArgument, "1 to 7", ports, Item, NUMBER(0), &object);
  REFUSES(ECapeInvalidArgument, "Liquid2", ports, Item, text_argument(L"Solid"), &object);
  release(ports);
  for (short i = 1; i <= count; i++) {
    ICapeUnitPort *port =
        ITEM(unit_ports(unit), ((VARIANT){.vt = VT_I2, .iVal = i}), ICapeUnitPort);
    MUST(port, get_portType, &type);
    MUST(port, get_direction, &direction);
    EXPECT(type == CAPE_MATERIAL && direction == (i <= 4 ? CAPE_INLET : CAPE_OUTLET));
    REFUSES(ECapeInvalidArgument, "material stream", port, Connect, (IDispatch *)unit);
    EXPECT(CALL(port, Connect, NULL) == E_POINTER);
    MUST(port, get_connectedObject, &object);
    EXPECT((i == 2 || i == 4) == !object && (i != 1 || object == stream_object(streams[FEED_A])));
    EXPECT(!object || release(object) > 0);
    release(port);
  }
  ICapeUtilities *utilities = QUERY(unit, ICapeUtilities);
  REFUSES(ECapeNoImpl, "parameters", utilities, Edit);
  MUST(utilities, Terminate);
  release(utilities);
  EXPECT(streams[FEED_A]->references == 1 && streams[VAPOR]->references == 1);
  expect_verdict(L"No feed");
}

static void check_real(ICapeParameter *parameter, bool input) {
  ICapeRealParameterSpec *real = QUERY(parameter, ICapeRealParameterSpec);
  double lowest, highest, initial;
  BSTR message = NULL;
  VARIANT_BOOL valid;
  VARIANT value;
  MUST(real, get_LowerBound, &lowest);
  MUST(real, get_UpperBound, &highest);
  MUST(real, get_DefaultValue, &initial);
  EXPECT(input ? lowest <= initial && initial <= highest : isnan(initial));
  MUST(real, Validate, 2 * highest, &message, &valid);
  EXPECT(!valid && wcsstr(message, L"must be from"));
  MUST(real, Validate, highest, &message, &valid);
  EXPECT(valid && !message);
  REFUSES(ECapeInvalidArgument, input ? "NaN" : "result", parameter, put_value, NUMBER(NAN));
  REFUSES(ECapeInvalidArgument, "number", parameter, put_value, text_argument(L"5 bar"));
  if (input) {
    MUST(parameter, put_value, NUMBER(highest));
    MUST(parameter, Reset);
    MUST(parameter, get_value, &value);
    EXPECT(value.vt == VT_R8 && value.dblVal == initial);
  }
  release(real);
}

static void check_option(ICapeParameter *parameter) {
  ICapeOptionParameterSpec *option = QUERY(parameter, ICapeOptionParameterSpec);
  VARIANT list;
  VARIANT_BOOL truth;
  BSTR word = NULL;
  MUST(option, get_RestrictedToList, &truth);
  MUST(option, get_OptionList, &list);
  EXPECT(truth == VARIANT_TRUE && length_of(list, VT_BSTR) > 1);
  MUST(option, Validate, text(L"Magic"), &word, &truth);
  EXPECT(!truth && wcsstr(word, ELEMENTS(list, BSTR)[1]));
  SysFreeString(word);
  MUST(option, get_DefaultValue, &word);
  EXPECT(is_text(word, ELEMENTS(list, BSTR)[0]));
  REFUSES(ECapeInvalidArgument, "Magic", parameter, put_value, text_argument(L"Magic"));
  VariantClear(&list);
  release(option);
}

static void expect_dimensions(const wchar_t *name, const double wanted[static 9]) {
  ICapeParameterSpec *spec = ITEM(unit_parameters(unit), text_argument(name), ICapeParameterSpec);
  VARIANT found;
  MUST(spec, get_Dimensionality, &found);
  EXPECT(length_of(found, VT_R8) == 9 && !memcmp(ELEMENTS(found, double), wanted, 9 * 8));
  VariantClear(&found);
  release(spec);
}

static void check_parameters(void) {
  for (int i = 1; i <= 11; i++) {
    ICapeParameter *parameter = ITEM(unit_parameters(unit), NUMBER(i), ICapeParameter);
    IDispatch *object;
    LONG type, mode, status;
    MUST(parameter, get_Specification, &object);
    ICapeParameterSpec *spec = QUERY(object, ICapeParameterSpec);
    MUST(spec, get_Type, &type);
    MUST(parameter, get_Mode, &mode);
    MUST(parameter, put_Mode, mode);
    REFUSES(ECapeInvalidArgument, "fixed", parameter, put_Mode, CAPE_INPUT_OUTPUT);
    MUST(parameter, get_ValStatus, &status);
    EXPECT(status == CAPE_VALID && mode == (i <= 7 ? CAPE_INPUT : CAPE_OUTPUT));
    if (type == CAPE_REAL) {
      check_real(parameter, mode == CAPE_INPUT);
    } else {
      EXPECT(type == CAPE_OPTION);
      check_option(parameter);
    }
    release(spec);
    release(object);
    release(parameter);
  }
  expect_dimensions(L"Outlet pressure", (double[9]){-1, 1, -2});
  expect_dimensions(L"Pressure drop", (double[9]){-1, 1, -2, [8] = 1});
  expect_dimensions(L"Duty", (double[9]){2, 1, -3});
  expect_dimensions(L"Temperature", (double[9]){[4] = 1});
  expect_dimensions(L"Vapor fraction", (double[9]){0});
}

/* Saves the unit, and goes on with one that is loaded in its place. */
static void check_saving_and_print_report(void) {
  unit_set(unit, L"Pressure drop", NUMBER(1e5 / 3));
  specify(L"Temperature", 280);
  MUST(unit, Calculate);
  double duty = unit_get(unit, L"Calculated duty");
  IStream *bytes = bytes_new();
  save_to(unit, bytes);
  EXPECT(release(unit) == 0);
  bytes_seek(bytes, 0);
  load_from(unit = separator_new(), bytes);
  release(bytes);

  ICapeUnitReport *reports = QUERY(unit, ICapeUnitReport);
  VARIANT names;
  BSTR report = NULL;
  MUST(reports, get_reports, &names);
  MUST(reports, put_selectedReport, *ELEMENTS(names, BSTR));
  REFUSES(ECapeInvalidArgument, "Summary", reports, put_selectedReport, text(L"Novel"));
  MUST(reports, get_selectedReport, &report);
  MUST(reports, ProduceReport, &report);
  printf("%s", utf8(report));
  SysFreeString(report);
  VariantClear(&names);
  release(reports);

  for (int i = 0; i <= LIQUID; i++) {
    unit_connect(unit, PORTS[i], streams[i]);
  }
  calculate(LIQUID, 25e5 - 1e5 / 3);
  EXPECT(unit_get(unit, L"Calculated duty") == duty);
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count == 2 || (count == 3 && wcscmp(arguments[2], L"aqueous") == 0));
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  if (count == 3) {
    for (int version = 10; version <= 11; version++) {
      open_flowsheet(version, arguments[1]);
      check_aqueous_phase();
      close_flowsheet();
    }
    CoUninitialize();
    return 0;
  }
  for (int version = 10; version <= 11; version++) {
    for (int own = 0; own < 2; own++) {
      open_flowsheet(version, own ? NULL : arguments[1]);
      check_specifications();
      check_odd_feeds();
      check_ports();
      close_flowsheet();
    }
    open_flowsheet(version, arguments[1]);
    check_three_phases_and_a_pure_compound();
    close_flowsheet();
    open_flowsheet(version, NULL);
    check_flawed_flashes();
    close_flowsheet();
  }
  open_flowsheet(11, NULL);
  check_parameters();
  check_saving_and_print_report();
  close_flowsheet();
  CoUninitialize();
  return 0;
}
