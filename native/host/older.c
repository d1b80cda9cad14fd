/* older PACKAGE: holds the Thermo 1.0 package to the bits of the 1.1 one. The package must hold
   methane, n-hexane and water. It prints nothing unless a check fails. */
#include <math.h>
#include <string.h>

#include "unit.h"

static const double Z[] = {0.3, 0.2, 0.5};
static Thermo *thermo;
static ICapeThermoPropertyPackage *older;
static Stream *stream;
static IDispatch *object;
static Package *newer;
static Material *material;

static void expect_same(const wchar_t *phase, const wchar_t *name, const wchar_t *newer_phase) {
  Property *old = material_find(stream->store, phase, name);
  Property *new = material_find(material, newer_phase, name);
  if (!old || !new || length_of(old->values, VT_R8) != length_of(new->values, VT_R8) ||
      memcmp(ELEMENTS(old->values, double), ELEMENTS(new->values, double),
             length_of(old->values, VT_R8) * sizeof(double))) {
    fail("The versions differ in %ls of %ls.", name, phase);
  }
}

static void flash_both(const wchar_t *type, Given first, Given second) {
  package_flash(newer, material, Z, first, second);
  material_reset(stream->store, NULL);
  material_set(stream->store, OVERALL, L"fraction", 3, Z);
  material_set(stream->store, OVERALL, first.name, 1, &first.value);
  material_set(stream->store, wcsstr(type, L"VF") ? L"Vapor" : OVERALL, second.name, 1,
               &second.value);
  MUST(older, CalcEquilibrium, object, text(type), TEXTS(L"density"));
  EXPECT(stream->store->phases.count == material->phases.count);
  expect_same(OVERALL, L"temperature", OVERALL);
  expect_same(OVERALL, L"pressure", OVERALL);
  for (int k = 0; k < material->phases.count; k++) {
    const wchar_t *phase = material->phases.at[k];
    package_property(newer, L"density", phase);
    expect_same(phase, L"fraction", phase);
    expect_same(phase, L"phaseFraction", phase);
    expect_same(phase, L"density", phase);
  }
}

static double overall(const wchar_t *name) {
  MUST(older, CalcProp, object, TEXTS(name), TEXTS(OVERALL), text(L"Mixture"));
  return stream_value(stream, OVERALL, name);
}

static void check_flashes(void) {
  Given t = {L"temperature", 320}, p = {L"pressure", 2e6};
  flash_both(L"TP", t, p);
  EXPECT(material->phases.count == 3);
  Given h = {L"enthalpy", overall(L"enthalpy")}, s = {L"entropy", overall(L"entropy")};
  Given split = {L"phaseFraction", stream_value(stream, L"Vapor", L"phaseFraction")};
  EXPECT_NEAR(overall(L"volume") * overall(L"density"), 1, 1e-12);
  flash_both(L"PT", p, t);
  flash_both(L"TVF", t, split);
  EXPECT_NEAR(stream_value(stream, OVERALL, L"pressure"), p.value, 1);
  const wchar_t *types[] = {L"PH", L"PS", L"PVF"};
  for (int i = 0; i < 3; i++) {
    flash_both(types[i], p, (Given[]){h, s, split}[i]);
    EXPECT_NEAR(stream_value(stream, OVERALL, L"temperature"), t.value, 1e-5);
  }
}

/* Methane has no liquid at this temperature, so what needs one is asked of the others alone. */
static void check_pure(const wchar_t *name) {
  Stream *two = stream_new(thermo);
  two->store->compounds.count = 2;
  material_set(two->store, OVERALL, L"temperature", 1, &(double){320});
  material_set(two->store, OVERALL, L"pressure", 1, &(double){2e6});
  MUST(older, CalcProp, stream_object(two), TEXTS(name), TEXTS(OVERALL), text(L"Pure"));
  VARIANT values = {0}, ids = TEXTS(L"water", L"n-hexane");
  if (wcsstr(name, L"boiling")) {
    MUST(newer->compounds, GetPDependentProperty, TEXTS(name), 2e6, ids, &values);
  } else {
    MUST(newer->compounds, GetTDependentProperty, TEXTS(name), 320, ids, &values);
  }
  EXPECT(!memcmp(material_get(two->store, L"Pure", name), ELEMENTS(values, double), 16));
  VariantClear(&values);
  EXPECT(release(two) == 0);
}

static void check_every_listed_property(void) {
  static Names names;
  VARIANT list = GARBAGE, valid = GARBAGE;
  MUST(older, GetPropList, &list);
  MUST(older, PropCheck, object, list, &valid);
  take_names(&list, &names);
  EXPECT(index_of(&names, L"heatCapacity") >= 0 && index_of(&names, L"kvalues") >= 0);
  EXPECT(length_of(valid, VT_BOOL) == names.count);
  for (int i = 0; i < names.count; i++) {
    const wchar_t *name = names.at[i];
    VARIANT_BOOL single;
    EXPECT(ELEMENTS(valid, VARIANT_BOOL)[i] == VARIANT_TRUE);
    MUST(newer->properties, CheckSinglePhasePropSpec, text(name), text(L"Vapor"), &single);
    if (single) {
      MUST(older, CalcProp, object, TEXTS(name), TEXTS(L"Vapor", L"Liquid2"), text(L"Mixture"));
      package_property(newer, name, L"Vapor");
      package_property(newer, name, L"Liquid2");
      expect_same(L"Vapor", name, L"Vapor");
      expect_same(L"Liquid2", name, L"Liquid2");
    } else if (wcsstr(name, L"kvalues") ||
               (wcsstr(name, L"surfaceTension") && !wcsstr(name, L"SatLiquid"))) {
      MUST(older, CalcProp, object, TEXTS(name), TEXTS(L"VaporLiquid"), text(L"Mixture"));
      MUST(newer->properties, CalcTwoPhaseProp, TEXTS(name), TEXTS(L"Vapor", L"Liquid"));
      expect_same(L"VaporLiquid", name, L"Vapor/Liquid");
    } else {
      check_pure(name);
    }
    free_temporaries();
  }
  VariantClear(&valid);
  MUST(older, PropCheck, NULL, TEXTS(L"pH", L"LOGKVALUE"), &valid);
  EXPECT(!ELEMENTS(valid, VARIANT_BOOL)[0] && ELEMENTS(valid, VARIANT_BOOL)[1]);
  VariantClear(&valid);
  MUST(older, CalcProp, object, TEXTS(L"volume"), TEXTS(L"Liquid"), text(L"Pure"));
  EXPECT_NEAR(stream_value(stream, L"Pure", L"volume"), 18e-6, 3e-6);
}

static void check_constants(void) {
  static Names phases;
  VARIANT values = GARBAGE;
  MUST(older, GetPhaseList, &values);
  take_names(&values, &phases);
  EXPECT(index_of(&phases, L"Vapor") == 0 && index_of(&phases, L"VaporLiquid") > 0);
  MUST(older, GetComponentConstant, object, TEXTS(L"chemicalFormula", L"molecularWeight"), &values);
  VARIANT *each = ELEMENTS(values, VARIANT);
  EXPECT(length_of(values, VT_VARIANT) == 6 && wcscmp(each[2].bstrVal, L"CH4") == 0);
  EXPECT_NEAR(each[3].dblVal, 18.015, 0.001);
  VariantClear(&values);
  MUST(older, GetUniversalConstant, object, TEXTS(L"avogadroConstant", L"molarGasConstant"),
       &values);
  EXPECT_NEAR(ELEMENTS(values, VARIANT)[1].dblVal, 8.314462618, 1e-9);
  VariantClear(&values);
}

static void check_refusals(void) {
  VARIANT density = TEXTS(L"density"), vapor = TEXTS(L"Vapor"), result;
  BSTR mixture = text(L"Mixture");
  stream->locked = true; /* A call that fails writes nothing. */
  REFUSES(ECapeLimitedImpl, "pH", older, CalcProp, object, TEXTS(L"density", L"pH"), vapor,
          mixture);
  REFUSES(ECapeInvalidArgument, "Solid", older, CalcProp, object, density,
          TEXTS(L"Vapor", L"Solid"), mixture);
  REFUSES(ECapeInvalidArgument, "Mixture or Pure", older, CalcProp, object, density, vapor,
          text(L"Blend"));
  REFUSES(ECapeInvalidArgument, "Pure", older, CalcProp, object, TEXTS(L"vaporPressure"), vapor,
          mixture);
  REFUSES(ECapeThrmPropertyNotAvailable, "methane", older, CalcProp, object,
          TEXTS(L"vaporPressure"), vapor, text(L"Pure"));
  REFUSES(ECapeLimitedImpl, "PVF", older, CalcEquilibrium, object, text(L"HQ"), EMPTY);
  REFUSES(ECapeLimitedImpl, "pH", older, CalcEquilibrium, object, text(L"TP"), TEXTS(L"pH"));
  REFUSES(ECapeInvalidArgument, "1.0 material", older, CalcEquilibrium, (IDispatch *)material,
          text(L"TP"), EMPTY);
  EXPECT(CALL(older, CalcEquilibrium, NULL, text(L"TP"), EMPTY) == E_POINTER);
  REFUSES(ECapeNoImpl, "ValidityCheck", older, ValidityCheck, object, density, &result);
  wcscpy(stream->store->compounds.at[0], L"unobtainium"); /* Its list is read in every call. */
  REFUSES(ECapeFailedInitialisation, "unobtainium", older, CalcProp, object, density, vapor,
          mixture);
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count == 2);
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  thermo = thermo_open(10, arguments[1]);
  older = thermo->older;
  thermo->compounds.count = 0;
  add_name(&thermo->compounds, L"water");
  add_name(&thermo->compounds, L"n-hexane");
  add_name(&thermo->compounds, L"methane");
  object = stream_object(stream = stream_new(thermo));
  newer = package_open(arguments[1]);
  material = material_new(newer->compounds, &thermo->compounds);
  check_flashes();
  check_every_listed_property();
  check_constants();
  check_refusals();
  EXPECT(release(stream) == 0);
  thermo_close(thermo);
  package_close(newer);
  CoUninitialize();
  return 0;
}
