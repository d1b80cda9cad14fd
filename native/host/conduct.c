/* conduct PACKAGE: checks how a package and its manager behave as COM objects. The package must
   hold methane, ethane and carbon dioxide. It prints nothing unless a check fails. */
#include <math.h>
#include <string.h>

#include "simulator.h"

static Package *package;
static const double HALVES[] = {0.5, 0.5};

static Material *binary(const wchar_t *second) {
  static Names ids;
  ids.count = 0;
  add_name(&ids, L"methane");
  add_name(&ids, second);
  return material_new(package->compounds, &ids);
}

static void check_identity(const wchar_t *name) {
  IUnknown *first = QUERY(package->compounds, IUnknown),
           *second = QUERY(package->context, IUnknown);
  EXPECT(first == second);
  release(first);
  release(second);
  EXPECT(!QUERY(package->object, ICapeThermoMaterial)); /* It begins as ICapeUtilities' IID does. */
  EXPECT(IDispatch_QueryInterface(package->object, &IID_IUnknown, NULL) == E_POINTER);

  ICapeIdentification *identity = QUERY(package->object, ICapeIdentification);
  BSTR value;
  MUST(identity, get_ComponentName, &value);
  EXPECT(is_text(value, name));
  MUST(identity, put_ComponentName, text(L"Gaz \u00e9pur\u00e9 \U0001F525"));
  MUST(identity, put_ComponentDescription, text(L"Mine"));
  MUST(identity, get_ComponentName, &value);
  EXPECT(is_text(value, L"Gaz \u00e9pur\u00e9 \U0001F525"));
  MUST(identity, get_ComponentDescription, &value);
  EXPECT(is_text(value, L"Mine"));
  release(identity);
}

static void check_error_getters(void) {
  ECapeUser *user = QUERY(package->object, ECapeUser);
  ECapeRoot *root = QUERY(package->object, ECapeRoot);
  ECapeBadInvOrder *order = QUERY(package->object, ECapeBadInvOrder);
  LONG code = 1;
  BSTR value;
  MUST(user, get_code, &code);
  EXPECT(code == 0 && *error_description(user));
  REFUSES(ECapeBadInvOrder, "SetMaterial", package->equilibrium, CalcEquilibrium, AT_T, AT_P, NULL);
  MUST(root, get_name, &value);
  EXPECT(is_text(value, L"ECapeBadInvOrder"));
  MUST(user, get_interfaceName, &value);
  EXPECT(is_text(value, L"ICapeThermoEquilibriumRoutine"));
  MUST(user, get_scope, &value);
  EXPECT(is_text(value, L"Fugax"));
  MUST(user, get_moreInfo, &value);
  SysFreeString(value);
  MUST(order, get_requestedOperation, &value);
  EXPECT(is_text(value, L"SetMaterial"));
  release(user);
  release(root);
  release(order);
}

/* What .NET and VBA make their messages of. */
static void check_error_info(void) {
  ISupportErrorInfo *support = QUERY(package->object, ISupportErrorInfo);
  EXPECT(support);
  EXPECT(CALL(support, InterfaceSupportsErrorInfo, &IID_ICapeThermoEquilibriumRoutine) == S_OK);
  EXPECT(CALL(support, InterfaceSupportsErrorInfo, &IID_ICapeThermoMaterial) == S_FALSE);
  release(support);
  EXPECT(FAILED(CALL(package->equilibrium, CalcEquilibrium, AT_T, AT_P, NULL)));
  IErrorInfo *error;
  BSTR value;
  EXPECT(GetErrorInfo(0, &error) == S_OK && CALL(error, GetDescription, &value) == S_OK);
  EXPECT(is_text(value, L"The package has no material. Call SetMaterial before a calculation."));
  EXPECT(CALL(error, GetSource, &value) == S_OK && is_text(value, L"Fugax"));
  EXPECT(release(error) == 0);
}

static void check_life_cycle(void) {
  ICapeUtilities *utilities = QUERY(package->object, ICapeUtilities);
  IDispatch *parameters = package->object;
  REFUSES(ECapeNoImpl, "no parameters", utilities, get_parameters, &parameters);
  EXPECT(parameters == NULL);
  MUST(utilities, put_simulationContext, NULL);
  Material *material = binary(L"ethane"), *stranger = binary(L"unobtainium");
  for (int twice = 0; twice < 2; twice++) {
    MUST(utilities, Initialize);
    package_set_material(package, material);
    EXPECT(material->references == 2);
  }
  MUST(utilities, Terminate);
  MUST(utilities, Terminate);
  MUST(package->context, UnsetMaterial);
  EXPECT(material->references == 1);
  package_set_material(package, material);
  MUST(package->context, SetMaterial, NULL);
  EXPECT(material->references == 1);
  REFUSES(ECapeFailedInitialisation, "unobtainium", package->context, SetMaterial,
          (IDispatch *)stranger);
  REFUSES(ECapeInvalidArgument, "ICapeThermoMaterial", package->context, SetMaterial,
          package->object);
  EXPECT(release(material) == 0 && release(stranger) == 0);
  release(utilities);
}

static void check_compounds(void) {
  ICapeThermoCompounds *compounds = package->compounds;
  VARIANT list = GARBAGE, values = GARBAGE;
  MUST(compounds, GetConstPropList, &list);
  /* Carbon dioxide sublimes, so the table has a gap and must come all the same. */
  REFUSES(ECapeThrmPropertyNotAvailable, "normalBoilingPoint", compounds, GetCompoundConstant, list,
          EMPTY, &values);
  EXPECT(length_of(values, VT_VARIANT) == length_of(list, VT_BSTR) * package->ids.count);
  VariantClear(&values);
  MUST(compounds, GetCompoundConstant, TEXTS(L"CASREGISTRYNUMBER", L"molecularWeight"),
       TEXTS(L"ethane", L"methane"), &values);
  VARIANT *each = ELEMENTS(values, VARIANT);
  EXPECT(each[1].vt == VT_BSTR && wcscmp(each[1].bstrVal, L"74-82-8") == 0);
  EXPECT(each[2].vt == VT_R8 && fabs(each[2].dblVal - 30.07) < 0.01);
  VariantClear(&list);

  MUST(compounds, GetTDependentPropList, &list);
  MUST(compounds, GetTDependentProperty, list, 150, TEXTS(L"methane"), &values);
  EXPECT(length_of(values, VT_R8) == length_of(list, VT_BSTR));
  VariantClear(&list);
  MUST(compounds, GetPDependentPropList, &list);
  MUST(compounds, GetPDependentProperty, list, 101325, TEXTS(L"methane"), &values);
  EXPECT(fabs(ELEMENTS(values, double)[0] - 111.67) < 1);
  VariantClear(&list);
  REFUSES(ECapeThrmPropertyNotAvailable, "methane", compounds, GetTDependentProperty,
          TEXTS(L"vaporPressure"), 250, TEXTS(L"methane", L"ethane"), &values);
  EXPECT(isnan(ELEMENTS(values, double)[0]) && ELEMENTS(values, double)[1] > 1e6);
  VariantClear(&values);

  values = (VARIANT)GARBAGE;
  REFUSES(ECapeInvalidArgument, "text", compounds, GetCompoundConstant, numbers(2, HALVES), EMPTY,
          &values);
  EXPECT(values.vt == VT_EMPTY);
  EXPECT(CALL(compounds, GetNumCompounds, NULL) == E_POINTER);
  EXPECT(CALL(compounds, GetCompoundList, NULL, NULL, NULL, NULL, NULL, NULL) == E_POINTER);
}

static void check_phases_and_constants(void) {
  ICapeThermoPhases *phases = QUERY(package->object, ICapeThermoPhases);
  ICapeThermoUniversalConstant *constants = QUERY(package->object, ICapeThermoUniversalConstant);
  LONG count;
  VARIANT value;
  MUST(phases, GetNumPhases, &count);
  EXPECT(count == package->phases.count);
  MUST(phases, GetPhaseInfo, text(L"liquid2"), text(L"StateOfAggregation"), &value);
  EXPECT(value.vt == VT_BSTR && is_text(value.bstrVal, L"Liquid"));
  MUST(phases, GetPhaseInfo, text(L"Vapor"), text(L"KeyCompoundId"), &value);
  EXPECT(value.vt == VT_EMPTY);
  REFUSES(ECapeInvalidArgument, "Vapor", phases, GetPhaseInfo, text(L"Vapour"), NULL, &value);
  MUST(constants, GetUniversalConstantList, &value);
  EXPECT(length_of(value, VT_BSTR) == 6);
  VariantClear(&value);
  MUST(constants, GetUniversalConstant, text(L"molarGasConstant"), &value);
  EXPECT(value.vt == VT_R8 && fabs(value.dblVal - 8.314462618) < 1e-9);
  release(phases);
  release(constants);
}

static void check_calculations(void) {
  ICapeThermoPropertyRoutine *properties = package->properties;
  Material *material = binary(L"ethane");
  package_flash(package, material, HALVES, (Given){L"temperature", 200}, (Given){L"pressure", 2e6});
  VARIANT_BOOL valid;
  VARIANT list;
  MUST(properties, CheckSinglePhasePropSpec, text(L"pH"), text(L"Vapor"), &valid);
  EXPECT(valid == VARIANT_FALSE);
  MUST(properties, CheckTwoPhasePropSpec, text(L"kvalue"), TEXTS(L"Vapor", L"Liquid"), &valid);
  EXPECT(valid == VARIANT_TRUE);
  MUST(properties, GetTwoPhasePropList, &list);
  MUST(properties, CalcTwoPhaseProp, list, TEXTS(L"Vapor", L"Liquid"));
  VariantClear(&list);
  double ratio = *material_get(material, L"Vapor", L"fraction") /
                 *material_get(material, L"Liquid", L"fraction");
  EXPECT(fabs(*material_get(material, L"Vapor/Liquid", L"kvalue") / ratio - 1) < 1e-8);

  REFUSES(ECapeLimitedImpl, "pH", properties, CalcSinglePhaseProp, TEXTS(L"pH"), text(L"Vapor"));
  REFUSES(ECapeFailedInitialisation, "GetOverallProp(enthalpy)", package->equilibrium,
          CalcEquilibrium, AT_P, TEXTS(L"enthalpy", NULL, OVERALL), NULL);
  material->complaint = L"The stream is not specified.";
  REFUSES(ECapeFailedInitialisation, "stream is not specified", package->equilibrium,
          CalcEquilibrium, AT_P, TEXTS(L"enthalpy", NULL, OVERALL), NULL);
  material_set(material, OVERALL, L"pressure", 1, &(double){3e7});
  REFUSES(ECapeSolvingError, "", package->equilibrium, CalcEquilibrium, AT_P,
          TEXTS(L"phaseFraction", L"Mole", L"Vapor"), NULL);

  /* What VB sends: a reference to an array of VARIANTs that starts at 1. */
  SAFEARRAY *array = SafeArrayCreateVector(VT_VARIANT, 1, 2);
  ((VARIANT *)array->pvData)[0] = (VARIANT){.vt = VT_R4, .fltVal = 0.5f};
  ((VARIANT *)array->pvData)[1] = (VARIANT){.vt = VT_R8 | VT_BYREF, .pdblVal = (double *)HALVES};
  VARIANT basic = {.vt = VT_BYREF | VT_ARRAY | VT_VARIANT, .pparray = &array};
  VARIANT plain = {0}, lenient = {0}, untouched = {.vt = VT_I4, .lVal = 7};
  MUST(properties, CalcAndGetLnPhi, text(L"Vapor"), 300, 1e6, numbers(2, HALVES), 1, &plain,
       &untouched, NULL, NULL);
  MUST(properties, CalcAndGetLnPhi, text(L"Vapor"), 300, 1e6, basic, 1, &lenient, NULL, NULL, NULL);
  EXPECT(untouched.vt == VT_I4 && length_of(lenient, VT_R8) == 2);
  EXPECT(memcmp(ELEMENTS(plain, double), ELEMENTS(lenient, double), sizeof HALVES) == 0);
  REFUSES(ECapeFailedInitialisation, "2 compounds", properties, CalcAndGetLnPhi, text(L"Vapor"),
          300, 1e6, numbers(1, HALVES), 1, &plain, NULL, NULL, NULL);
  REFUSES(ECapeInvalidArgument, "NaN", properties, CalcAndGetLnPhi, text(L"Vapor"), NAN, 1e6,
          numbers(2, HALVES), 1, &plain, NULL, NULL, NULL);
  SafeArrayDestroy(array);
  VariantClear(&plain);
  VariantClear(&lenient);
  MUST(package->context, UnsetMaterial);
  EXPECT(release(material) == 0);
}

static void check_dispatch(void) {
  IDispatch *compounds = (IDispatch *)package->compounds;
  VARIANT result, word = text_argument(L"word");
  EXCEPINFO exception;
  UINT count = 1;
  EXPECT(IDispatch_GetTypeInfoCount(compounds, &count) == S_OK && count == 0);
  /* By the type library's DISPID, with no look-up: 4 is GetNumCompounds in this interface. */
  EXPECT(IDispatch_Invoke(compounds, 4, &IID_NULL, 0, DISPATCH_METHOD, &(DISPPARAMS){0}, &result,
                          NULL, NULL) == S_OK);
  EXPECT(result.vt == VT_I4 && result.lVal == package->ids.count);
  EXPECT(invoke(compounds, L"getconstproplist", DISPATCH_METHOD, 0, NULL, &result, NULL) == S_OK);
  EXPECT(length_of(result, VT_BSTR) > 0 && VariantClear(&result) == S_OK);
  EXPECT(invoke(compounds, L"GetNumPhases", DISPATCH_METHOD, 0, NULL, &result, NULL) ==
         DISP_E_UNKNOWNNAME);
  IDispatch *all = package->object;
  /* Python's way to tell a method from a property. */
  EXPECT(invoke(all, L"GetNumPhases", DISPATCH_PROPERTYGET, 0, NULL, &result, NULL) ==
         DISP_E_MEMBERNOTFOUND);
  EXPECT(invoke(all, L"code", DISPATCH_PROPERTYGET, 0, NULL, &result, NULL) == S_OK);
  EXPECT(invoke(all, L"GetNumPhases", DISPATCH_METHOD, 1, &word, NULL, NULL) ==
         DISP_E_BADPARAMCOUNT);
  EXPECT(invoke(all, L"SetMaterial", DISPATCH_METHOD, 1, &word, NULL, NULL) == DISP_E_TYPEMISMATCH);
  VARIANT objects = {.vt = VT_ARRAY | VT_DISPATCH,
                     .parray = SafeArrayCreateVector(VT_DISPATCH, 0, 1)};
  EXPECT(invoke(all, L"SetMaterial", DISPATCH_METHOD, 1, &objects, NULL, NULL) ==
         DISP_E_TYPEMISMATCH);
  VariantClear(&objects);
  EXPECT(invoke(all, L"code", DISPATCH_PROPERTYPUT, 1, &word, NULL, NULL) == DISP_E_MEMBERNOTFOUND);
  EXPECT(invoke(all, L"GetUniversalConstant", DISPATCH_METHOD, 1, &word, &result, &exception) ==
         DISP_E_EXCEPTION);
  EXPECT(exception.scode == ECapeInvalidArgumentHR && wcsstr(exception.bstrDescription, L"word"));
  EXPECT(is_text(exception.bstrSource, L"Fugax") && result.vt == VT_EMPTY);
  SysFreeString(exception.bstrDescription);
}

static void check_careless_dispatch(void) {
  IDispatch *all = package->object;
  LPOLESTR name = L"GetPhaseInfo";
  DISPID id;
  EXPECT(IDispatch_GetTypeInfoCount(all, NULL) == E_POINTER);
  EXPECT(IDispatch_GetTypeInfo(all, 0, 0, NULL) == E_POINTER);
  EXPECT(IDispatch_GetIDsOfNames(all, &IID_NULL, &name, 1, 0, NULL) == E_POINTER);
  EXPECT(IDispatch_GetIDsOfNames(all, &IID_NULL, &name, 0, 0, &id) == E_INVALIDARG);
  EXPECT(IDispatch_GetIDsOfNames(all, &IID_NULL, &name, 1, 0, &id) == S_OK);
  EXPECT(IDispatch_Invoke(all, id, &IID_NULL, 0, DISPATCH_METHOD, NULL, NULL, NULL, NULL) ==
         E_POINTER);
  /* The last argument comes first, and a wrong one is named by its place here. */
  VARIANT given[] = {text_argument(L"StateOfAggregation"), {.vt = VT_I4}};
  DISPPARAMS plain = {given, NULL, 2, 0}, named = {given, &(DISPID){1}, 2, 1};
  UINT wrong = 0;
  EXPECT(IDispatch_Invoke(all, id, &IID_NULL, 0, DISPATCH_METHOD, &plain, NULL, NULL, &wrong) ==
         DISP_E_TYPEMISMATCH);
  EXPECT(wrong == 1);
  EXPECT(IDispatch_Invoke(all, id, &IID_NULL, 0, DISPATCH_METHOD, &named, NULL, NULL, NULL) ==
         DISP_E_NONAMEDARGS);

  /* An output that is passed by value is not wanted, and a Long cannot take a list. */
  VARIANT labels = EMPTY, outputs[3] = {0};
  outputs[0] = (VARIANT){.vt = VT_BYREF | VT_VARIANT, .pvarVal = &labels};
  EXPECT(invoke(all, L"GetPhaseList", DISPATCH_METHOD, 3, outputs, NULL, NULL) == S_OK);
  EXPECT((labels.vt & VT_ARRAY) && VariantClear(&labels) == S_OK);
  outputs[1] = (VARIANT){.vt = VT_BYREF | VT_I4, .plVal = &id};
  EXPECT(invoke(all, L"GetPhaseList", DISPATCH_METHOD, 3, outputs, NULL, NULL) ==
         DISP_E_TYPEMISMATCH);
}

/* As in DWSIM, workers ask one package about one material's phases at the same time. */
static Material *shared;

/* Each worker sets the one stream again, while the others are calculating on it. */
static DWORD WINAPI work(void *phase) {
  for (int i = 0; i < 500; i++) {
    package_set_material(package, shared);
    package_property(package, i % 2 ? L"enthalpy" : L"density", phase);
  }
  return 0;
}

static void check_threads(void) {
  Material *material = shared = binary(L"ethane");
  package_flash(package, material, HALVES, (Given){L"temperature", 200}, (Given){L"pressure", 2e6});
  package_property(package, L"density", L"Liquid");
  double alone = *material_get(material, L"Liquid", L"density");
  HANDLE threads[4];
  for (int i = 0; i < 4; i++) {
    threads[i] = CreateThread(NULL, 0, work, i % 2 ? L"Vapor" : L"Liquid", 0, NULL);
  }
  EXPECT(WaitForMultipleObjects(4, threads, TRUE, INFINITE) == WAIT_OBJECT_0);
  EXPECT(*material_get(material, L"Liquid", L"density") == alone);
  package_close(package);
  EXPECT(release(material) == 0);
}

int wmain(int count, wchar_t **arguments) {
  EXPECT(count == 2);
  CoInitializeEx(NULL, COINIT_MULTITHREADED);
  package = package_open(arguments[1]);
  check_identity(arguments[1]);
  check_error_getters();
  check_error_info();
  check_life_cycle();
  check_compounds();
  check_phases_and_constants();
  check_calculations();
  check_dispatch();
  check_careless_dispatch();
  check_threads();
  CoFreeUnusedLibraries();
  package_close(package_open(arguments[1]));
  CoUninitialize();
  return 0;
}
