/* quirks: one check for each known habit of a simulator that asks something of a package. The
   package "Burner" must hold methane, oxygen, carbon dioxide and water with the model pr. It prints
   nothing unless a check fails. conduct.c has the rules of COM, and replay.c the floating-point
   traps. */
#include <math.h>
#include <string.h>

#include "unit.h"

static const double Z[] = {0.4, 0.1, 0.2, 0.3};
static const Given WARM = {L"temperature", 330}, PRESSED = {L"pressure", 2e6};
static Package *package;
static Material *material;
static Names listed;
static int writes;

static double property(const wchar_t *name, const wchar_t *phase) {
  package_property(package, name, phase);
  return *material_get(material, phase, name);
}

static void set_trial(const wchar_t *phase, double temperature, double pressure, const double *x) {
  material_reset(material, &package->phases);
  material_set(material, phase, L"temperature", 1, &temperature);
  material_set(material, phase, L"pressure", 1, &pressure);
  material_set(material, phase, L"fraction", 4, x);
}

static void run_on_threads(int count, LPTHREAD_START_ROUTINE work) {
  HANDLE threads[8];
  for (intptr_t i = 0; i < count; i++) {
    EXPECT(threads[i] = CreateThread(NULL, 0, work, (void *)i, 0, NULL));
  }
  EXPECT(WaitForMultipleObjects(count, threads, TRUE, 60000) == WAIT_OBJECT_0);
  for (int i = 0; i < count; i++) {
    CloseHandle(threads[i]);
  }
}

/* DAE Tools never calls Initialize, and finds the manager by its name. Aspen Plus may never Load.
 */
static void a_name_alone_gives_a_working_package(void) {
  IDispatch *manager = manager_new(11);
  ICapeIdentification *identity = QUERY(manager, ICapeIdentification);
  BSTR name;
  MUST(identity, get_ComponentName, &name);
  EXPECT(is_text(name, L"Fugax"));
  release(identity);
  package = package_of(manager_package(manager, L"BURNER"));
  /* DWSIM casts the package to whatever its manager offers. */
  const GUID *life_cycle[] = {&IID_ICapeUtilities,     &IID_IPersistStream,
                              &IID_IPersistStreamInit, &IID_ICapeIdentification,
                              &IID_ECapeUser,          &IID_ECapeRoot};
  for (size_t i = 0; i < ARRAYSIZE(life_cycle); i++) {
    EXPECT(release(query(manager, life_cycle[i])) &&
           release(query(package->object, life_cycle[i])));
  }
  ICapeThermoPropertyPackageManager *lister = QUERY(manager, ICapeThermoPropertyPackageManager);
  IDispatch *none = manager;
  REFUSES(ECapeInvalidArgument, "\"Burner\"", lister, GetPropertyPackage, text(L"Burnet"), &none);
  REFUSES(ECapeInvalidArgument, "Package files go in", lister, GetPropertyPackage, NULL, &none);
  EXPECT(!none && CALL(lister, GetPropertyPackageList, NULL) == E_POINTER);
  release(lister);
  EXPECT(release(manager) == 0);
  material = material_new(package->compounds, &package->ids); /* It gives ids, and nothing else. */
  package_flash(package, material, Z, WARM, PRESSED);
}

static DWORD WINAPI ask_for_compounds(void *unused) {
  (void)unused;
  VARIANT lists[6] = {0};
  MUST(package->compounds, GetCompoundList, lists, lists + 1, lists + 2, lists + 3, lists + 4,
       lists + 5);
  EXPECT(length_of(lists[0], VT_BSTR) == 4);
  for (int i = 0; i < 6; i++) {
    VariantClear(&lists[i]);
  }
  return 0;
}

static void ask_on_both_threads(void) {
  ask_for_compounds(NULL);
  run_on_threads(1, ask_for_compounds);
}

static void ask_while_written(const Property *written, const wchar_t *basis) {
  (void)written, (void)basis;
  ask_on_both_threads();
}

static void take_the_material_away(void) { MUST(package->context, UnsetMaterial); }

/* DWSIM's material calls the package from inside SetMaterial, its getters and its setters. */
static void the_material_may_call_back(void) {
  double alone = *material_get(material, L"Vapor", L"phaseFraction");
  material->on_read = ask_on_both_threads;
  material->on_write = ask_while_written;
  package_flash(package, material, Z, WARM, PRESSED);
  EXPECT(*material_get(material, L"Vapor", L"phaseFraction") == alone);
  material->on_write = NULL;
  material->on_read = take_the_material_away;
  REFUSES(ECapeBadInvOrder, "SetMaterial", package->equilibrium, CalcEquilibrium, AT_T, AT_P, NULL);
  EXPECT(material->references == 1);
  material->on_read = NULL;
  package_set_material(package, material);
}

/* DWSIM compares the counts of compounds, hard-codes two labels, and has a use for the list's
 * order. */
static void the_lists_suit_dwsim(void) {
  EXPECT(package->ids.count == 4 && index_of(&package->cas_numbers, L"7782-44-7") == 1);
  EXPECT(index_of(&package->phases, L"Vapor") == 0 && index_of(&package->phases, L"Liquid") == 1 &&
         index_of(&package->phases, L"Liquid2") == 2);
  VARIANT list;
  MUST(package->properties, GetSinglePhasePropList, &list);
  take_names(&list, &listed); /* It insists on a zero-based array of BSTR, as DAE Tools does. */
  EXPECT(wcsstr(listed.at[listed.count - 1], L".D"));
  int fugacity = index_of(&listed, L"fugacity"), viscosity = index_of(&listed, L"viscosity");
  EXPECT(fugacity >= 0 && fugacity < index_of(&listed, L"fugacityCoefficient") &&
         fugacity < index_of(&listed, L"logFugacityCoefficient"));
  EXPECT(index_of(&listed, L"density") < viscosity);
}

/* COFE stores only the standard's names. */
static void only_the_standards_names_are_listed(void) {
  const wchar_t *standard =
      L" activity activityCoefficient compressibility compressibilityFactor density enthalpy"
      L" enthalpyF enthalpyNF entropy entropyF entropyNF excessEnthalpy excessEntropy"
      L" excessGibbsEnergy excessHelmholtzEnergy excessInternalEnergy excessVolume fugacity"
      L" fugacityCoefficient gibbsEnergy heatCapacityCp heatCapacityCv helmholtzEnergy"
      L" internalEnergy jouleThomsonCoefficient logFugacity logFugacityCoefficient molecularWeight"
      L" speedOfSound thermalConductivity viscosity diffusionCoefficient volume ";
  for (int i = 0; i < listed.count; i++) {
    wchar_t word[LONGEST_NAME + 2] = L" ";
    size_t stem = wcscspn(listed.at[i], L".");
    EXPECT(wcsstr(standard, wcscat(wcsncat(word, listed.at[i], stem), L" ")));
    EXPECT(wcsstr(L".Dtemperature .Dpressure .Dmoles .DmolFraction", listed.at[i] + stem));
  }
}

static void count_write(const Property *written, const wchar_t *basis) {
  bool is_molar = !_wcsicmp(written->name, L"enthalpy") || !wcscmp(written->name, L"heatCapacity");
  EXPECT(is_molar ? basis && wcscmp(basis, L"mole") == 0 : basis == NULL);
  writes++;
}

/* DWSIM and DAE Tools lose a result under any other basis or spelling, and fail on other names. */
static void only_what_was_asked_is_written_as_it_was_spelt(void) {
  material->on_write = count_write;
  MUST(package->properties, CalcSinglePhaseProp, TEXTS(L"ENTHALPY", L"heatCapacity", L"FuGaCiTy"),
       text(L"Vapor"));
  material->on_write = NULL;
  EXPECT(writes == 3 && material_find(material, L"Vapor", L"FuGaCiTy"));
  EXPECT(*material_get(material, L"Vapor", L"heatCapacity") ==
         property(L"heatCapacityCp", L"Vapor"));
  /* DWSIM keeps the plain and the NF variant in one field. */
  EXPECT(*material_get(material, L"Vapor", L"ENTHALPY") == property(L"enthalpyNF", L"Vapor"));
  EXPECT(property(L"entropy", L"Liquid") == property(L"entropyNF", L"Liquid"));

  /* Its SetPresentPhases does nothing, so even a lone phase needs its fraction. */
  package_flash(package, material, Z, (Given){L"temperature", 600}, PRESSED);
  EXPECT(material->phases.count == 1 && *material_get(material, L"Vapor", L"phaseFraction") == 1);
}

/* DWSIM names a pair of phases by one label. */
static void vapor_liquid_is_a_pair(void) {
  VARIANT_BOOL valid;
  MUST(package->properties, CheckTwoPhasePropSpec, text(L"kvalue"), TEXTS(L"VaporLiquid"), &valid);
  EXPECT(valid == VARIANT_TRUE);
  MUST(package->properties, CheckTwoPhasePropSpec, text(L"surfaceTension"), TEXTS(L"VaporLiquid"),
       &valid);
  EXPECT(valid == VARIANT_TRUE);
}

/* Reactors take the heat of reaction from enthalpyF. DWSIM would like excess to mean departure. */
static void formation_and_excess_have_the_standards_meaning(void) {
  const double burnt[] = {-1, -2, 1, 2};
  double heat = 0, entropy = 0;
  for (int i = 0; i < 4; i++) {
    double alone[4] = {0};
    alone[i] = 1;
    set_trial(L"Vapor", 298.15, 1, alone);
    heat += burnt[i] * property(L"enthalpyF", L"Vapor");
    entropy += burnt[i] * property(L"entropyF", L"Vapor");
    set_trial(L"Liquid", 120, 1e6, alone);
    EXPECT(property(L"excessEnthalpy", L"Liquid") == 0 &&
           property(L"excessEntropy", L"Liquid") == 0);
  }
  EXPECT_NEAR(heat, -802500, 500); /* The lower heating value of methane. */
  EXPECT_NEAR(entropy, -5.1, 1);
}

/* HYSYS flashes by itself, and asks about phases that do not exist. */
static void any_trial_composition_has_properties(void) {
  const double trials[][4] = {{3, 1, 2, 5}, {1, 0, 0, 0}, {-0.2, 0.1, 0, 1.1}, {0, 1e-300, 0, 1}};
  for (size_t k = 0; k < 2 * ARRAYSIZE(trials); k++) {
    const wchar_t *phase = package->phases.at[k % 2];
    set_trial(phase, 400, 3e6, trials[k / 2]);
    for (int i = 0; i < listed.count; i++) {
      EXPECT(isfinite(property(listed.at[i], phase)));
    }
  }
}

/* DWSIM logs the description and goes on. A .NET material has its own code for a missing value. */
static void a_failure_is_described(void) {
  const HRESULT codes[] = {ECapeThrmPropertyNotAvailableHR, (HRESULT)0x80040520};
  for (int i = 0; i < 2; i++) {
    material_reset(material, &package->phases);
    material->not_available = codes[i];
    REFUSES(ECapeFailedInitialisation, "specify the stream", package->equilibrium, CalcEquilibrium,
            AT_T, AT_P, NULL);
  }
  package_flash(package, material, Z, WARM, PRESSED);
  REFUSES(ECapeInvalidArgument, "a property, a basis and a phase", package->equilibrium,
          CalcEquilibrium, EMPTY, AT_P, NULL);
  REFUSES(ECapeInvalidArgument, "Name at least one", package->properties, CalcSinglePhaseProp,
          EMPTY, text(L"Vapor"));
  REFUSES(ECapeInvalidArgument, "no phase \"\"", package->properties, CalcSinglePhaseProp,
          TEXTS(L"volume"), NULL);
  material_set(material, OVERALL, L"fraction", 4, (double[]){0.5, NAN, 0.5, 0});
  REFUSES(ECapeInvalidArgument, "oxygen", package->equilibrium, CalcEquilibrium, AT_T, AT_P, NULL);
  material_set(material, OVERALL, L"fraction", 3, Z);
  REFUSES(ECapeFailedInitialisation, "one value for each", package->equilibrium, CalcEquilibrium, AT_T,
          AT_P, NULL);
  material_set(material, OVERALL, L"fraction", 4, Z);
  material_set(material, OVERALL, L"enthalpy", 1, &(double){-1e9});
  REFUSES(ECapeSolvingError, "J/mol", package->equilibrium, CalcEquilibrium, AT_P,
          TEXTS(L"enthalpy", NULL, OVERALL), NULL);
}

/* One socket names the property alone. */
static void a_specification_may_be_short(void) {
  package_flash(package, material, Z, WARM, PRESSED);
  double share = *material_get(material, L"Vapor", L"phaseFraction");
  material_set(material, OVERALL, L"temperature", 1, &(double){400});
  MUST(package->equilibrium, CalcEquilibrium, TEXTS(L"pressure"), TEXTS(L"phaseFraction"), NULL);
  EXPECT_NEAR(*material_get(material, OVERALL, L"temperature"), WARM.value, 1e-5);
  material_set(material, L"Vapor", L"phaseFraction", 1, &(double){0});
  MUST(package->equilibrium, CalcEquilibrium, TEXTS(L"temperature"), TEXTS(L"pressure"), NULL);
  EXPECT_NEAR(*material_get(material, L"Vapor", L"phaseFraction"), share, 1e-7);
}

/* Test suites hold a package to the errors that the standard names. */
static void errors_have_the_standards_codes(void) {
  VARIANT values = {0};
  VARIANT_BOOL valid;
  REFUSES(ECapeOutOfBounds, "temperature is 0", package->compounds, GetTDependentProperty,
          TEXTS(L"vaporPressure"), 0, EMPTY, &values);
  REFUSES(ECapeOutOfBounds, "pressure is -1", package->compounds, GetPDependentProperty,
          TEXTS(L"boilingPointTemperature"), -1, EMPTY, &values);
  REFUSES(ECapeInvalidArgument, "specification", package->equilibrium, CheckEquilibriumSpec, AT_T,
          EMPTY, text(L"Unspecified"), &valid);
}

/* VB sends references, arrays of VARIANTs, lower bounds of 1, and many kinds of nothing. */
static void variants_are_read_leniently(void) {
  SAFEARRAY *words = SafeArrayCreateVector(VT_VARIANT, 1, 4), *none = NULL;
  VARIANT *each = words->pvData;
  each[0] = (VARIANT){.vt = VT_BSTR, .bstrVal = SysAllocString(L"Temperature")};
  each[1] = (VARIANT){.vt = VT_BSTR, .bstrVal = SysAllocString(L"undefined")};
  each[2] = (VARIANT){.vt = VT_BSTR | VT_BYREF, .pbstrVal = &(BSTR){text(L"overall")}};
  VARIANT inner = {.vt = VT_ARRAY | VT_VARIANT, .parray = words}, values;
  VARIANT_BOOL valid;
  MUST(package->equilibrium, CheckEquilibriumSpec,
       ((VARIANT){.vt = VT_BYREF | VT_VARIANT, .pvarVal = &inner}), AT_P, text(L""), &valid);
  EXPECT(valid == VARIANT_TRUE);
  SAFEARRAY *short_of_all = SafeArrayCreateVector(VT_BSTR, 0, 0);
  const VARIANT nothings[] = {{.vt = VT_NULL},
                              {.vt = VT_ERROR, .scode = DISP_E_PARAMNOTFOUND},
                              {.vt = VT_ARRAY | VT_BSTR},
                              {.vt = VT_ARRAY | VT_BSTR, .parray = short_of_all},
                              {.vt = VT_BYREF | VT_ARRAY | VT_BSTR, .pparray = &none}};
  for (size_t i = 0; i < ARRAYSIZE(nothings); i++) {
    MUST(package->compounds, GetCompoundConstant, text_argument(L"charge"), nothings[i], &values);
    EXPECT(length_of(values, VT_VARIANT) == 4 && VariantClear(&values) == S_OK);
  }
  SafeArrayDestroy(words);
  SafeArrayDestroy(short_of_all);
}

/* COFE gives each thread a package. What one does must not show in another. */
static DWORD WINAPI work_alone(void *number) {
  CoInitializeEx(NULL, COINIT_MULTITHREADED);
  Thermo *thermo = thermo_open((intptr_t)number % 2 ? 10 : 11, L"Burner");
  thermo->compounds.count = 4 - (int)(intptr_t)number / 2;
  Stream *stream = stream_new(thermo);
  double first = 0;
  for (int i = 0; i < 200; i++) {
    stream_flash(stream, 1, Z, 3e6, (Given){L"temperature", 200 + (intptr_t)number});
    first = i == 0 ? stream_enthalpy(stream) : first;
    EXPECT(stream_enthalpy(stream) == first);
  }
  release(stream);
  thermo_close(thermo);
  CoUninitialize();
  return 0;
}

static LONG context_references, messages;

static ULONG WINAPI hold_context(void *self) { return (void)self, ++context_references; }
static ULONG WINAPI drop_context(void *self) { return (void)self, --context_references; }

static HRESULT WINAPI query_context(void *self, REFIID iid, void **found) {
  *found = IsEqualIID(iid, &IID_ICapeDiagnostic) ? self : NULL;
  return *found && hold_context(self) ? S_OK : E_NOINTERFACE;
}

static HRESULT WINAPI log_message(ICapeDiagnostic *self, BSTR message) {
  (void)self;
  messages += wcsstr(message, L"methane in pr: above") != NULL;
  return S_OK;
}

/* The context may come late, twice or never, and Terminate lets go of it. */
static void warnings_reach_the_context(void) {
  ICapeDiagnostic context = {
      &(struct ICapeDiagnosticVtbl){{(void *)query_context, (void *)hold_context,
                                     (void *)drop_context, NEVER, NEVER, NEVER, NEVER},
                                    NEVER,
                                    log_message}};
  ICapeUtilities *utilities = QUERY(package->object, ICapeUtilities);
  for (int twice = 0; twice < 2; twice++) {
    MUST(utilities, put_simulationContext, (IDispatch *)&context);
    package_flash(package, material, Z, (Given){L"temperature", 2500}, PRESSED);
  }
  EXPECT(messages == 1 && context_references == 1);
  MUST(utilities, Terminate);
  EXPECT(context_references == 0 && material->references == 1);
  package_flash(package, material, Z, WARM, PRESSED); /* Some go on without a new Initialize. */
  MUST(utilities, put_simulationContext, (IDispatch *)&context);
  release(utilities);
  package_close(package); /* DWSIM only releases. */
  EXPECT(context_references == 0 && release(material) == 0);
}

int wmain(void) {
  CoInitializeEx(NULL, COINIT_APARTMENTTHREADED);
  a_name_alone_gives_a_working_package();
  the_material_may_call_back();
  the_lists_suit_dwsim();
  only_the_standards_names_are_listed();
  only_what_was_asked_is_written_as_it_was_spelt();
  vapor_liquid_is_a_pair();
  formation_and_excess_have_the_standards_meaning();
  any_trial_composition_has_properties();
  a_specification_may_be_short();
  errors_have_the_standards_codes();
  a_failure_is_described();
  variants_are_read_leniently();
  run_on_threads(4, work_alone);
  warnings_reach_the_context();
  CoUninitialize();
  return 0;
}
