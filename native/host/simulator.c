#include "simulator.h"

#include <stdio.h>
#include <stdlib.h>

static void read_text(const wchar_t *clsid, const wchar_t *subkey, const wchar_t *name,
                      wchar_t value[static 1024]) {
  wchar_t key[256] = {0};
  DWORD size = 1024 * sizeof *value;
  _snwprintf(key, ARRAYSIZE(key) - 1, L"CLSID\\%ls\\%ls", clsid, subkey);
  if (RegGetValueW(HKEY_CLASSES_ROOT, key, name, RRF_RT_REG_SZ, NULL, value, &size)) {
    fail("The registry lacks %ls %ls.", key, name);
  }
}

static ICapeThermoPropertyPackageManager *create_manager(const wchar_t *clsid) {
  static const wchar_t *const description[] = {
      L"Name",      L"Description", L"CapeVersion", L"ComponentVersion",
      L"VendorURL", L"HelpURL",     L"About"};
  wchar_t value[1024];
  for (size_t i = 0; i < ARRAYSIZE(description); i++) {
    read_text(clsid, L"CapeDescription", description[i], value);
  }
  read_text(clsid, L"ProgID", L"", value);
  return CREATE(value, PropertyPackageManager, ICapeThermoPropertyPackageManager);
}

/* DWSIM takes it that a package has each life-cycle interface that its manager has. */
static void initialise(void *object, void *manager) {
  IPersistStreamInit *persistent = QUERY(manager, IPersistStreamInit);
  if (persistent) {
    release(persistent);
    EXPECT(persistent = QUERY(object, IPersistStreamInit));
    MUST(persistent, InitNew);
    release(persistent);
  }
  ICapeUtilities *utilities = QUERY(manager, ICapeUtilities);
  if (utilities) {
    release(utilities);
    EXPECT(utilities = QUERY(object, ICapeUtilities));
    MUST(utilities, Initialize);
    release(utilities);
  }
}

static IDispatch *package_from(const wchar_t *clsid, const wchar_t *name) {
  ICapeThermoPropertyPackageManager *manager = create_manager(clsid);
  initialise(manager, manager);
  VARIANT list;
  Names names;
  MUST(manager, GetPropertyPackageList, &list);
  take_names(&list, &names);
  IDispatch *package = NULL;
  if (index_of(&names, name) >= 0) {
    MUST(manager, GetPropertyPackage, text(name), &package);
    initialise(package, manager);
  }
  EXPECT(release(manager) == 0);
  return package;
}

static void read_lists(Package *package) {
  VARIANT lists[6] = {0};
  MUST(package->compounds, GetCompoundList, lists, lists + 1, lists + 2, lists + 3, lists + 4,
       lists + 5);
  take_names(&lists[0], &package->ids);
  take_names(&lists[5], &package->cas_numbers);
  EXPECT(package->ids.count <= MOST_COMPOUNDS);
  /* Outputs that hold an earlier result are allowed, and the package clears them. */
  ICapeThermoPhases *phases = QUERY(package->object, ICapeThermoPhases);
  EXPECT(phases);
  MUST(phases, GetPhaseList, lists + 1, lists + 2, lists + 3);
  release(phases);
  Names states;
  take_names(&lists[1], &package->phases);
  take_names(&lists[2], &states);
  EXPECT(index_of(&states, L"Vapor") == index_of(&package->phases, L"Vapor"));
  EXPECT(index_of(&states, L"Liquid") == index_of(&package->phases, L"Liquid"));
  VariantClear(&lists[3]);
  VariantClear(&lists[4]);
}

Package *package_open(const wchar_t *name) {
  HKEY classes;
  EXPECT(RegOpenKeyExW(HKEY_CLASSES_ROOT, L"CLSID", 0, KEY_READ, &classes) == 0);
  IDispatch *object = NULL;
  wchar_t clsid[256];
  for (DWORD i = 0; !object && !RegEnumKeyW(classes, i, clsid, ARRAYSIZE(clsid)); i++) {
    if (is_in_category(clsid, &CATID_PropertyPackageManager)) {
      object = package_from(clsid, name);
    }
  }
  RegCloseKey(classes);
  if (!object) {
    fail("No registered Thermo 1.1 manager lists the package \"%s\".", utf8(name));
  }
  return package_of(object);
}

Package *package_of(IDispatch *object) {
  Package *package = calloc(1, sizeof *package);
  EXPECT(package);
  package->object = object;
  EXPECT(package->context = QUERY(package->object, ICapeThermoMaterialContext));
  EXPECT(package->compounds = QUERY(package->object, ICapeThermoCompounds));
  EXPECT(package->properties = QUERY(package->object, ICapeThermoPropertyRoutine));
  EXPECT(package->equilibrium = QUERY(package->object, ICapeThermoEquilibriumRoutine));
  read_lists(package);
  return package;
}

void package_close(Package *package) {
  release(package->context);
  release(package->compounds);
  release(package->properties);
  release(package->equilibrium);
  EXPECT(release(package->object) == 0);
  free(package);
}

const wchar_t *package_id(const Package *package, const wchar_t *cas_number) {
  int index = index_of(&package->cas_numbers, cas_number);
  if (index < 0) {
    fail("The package has no compound with the CAS number %ls.", cas_number);
  }
  return package->ids.at[index];
}

static void call_late(void *object, const wchar_t *member, int count, const VARIANT *arguments) {
  must(invoke(object, member, DISPATCH_METHOD, count, arguments, NULL, NULL), object, "Invoke");
}

void package_set_material(Package *package, Material *material) {
  IDispatch *object = (IDispatch *)&material->compounds_face;
  if (package->late_bound) {
    call_late(package->context, L"SetMaterial", 1,
              &(VARIANT){.vt = VT_DISPATCH, .pdispVal = object});
  } else {
    MUST(package->context, SetMaterial, object);
  }
}

static VARIANT specify(Material *material, Given given) {
  bool split = wcscmp(given.name, L"phaseFraction") == 0;
  const wchar_t *phase = split ? L"Vapor" : OVERALL;
  material_set(material, phase, given.name, 1, &given.value);
  return TEXTS(given.name, split ? L"Mole" : NULL, phase);
}

void package_flash(Package *package, Material *material, const double *fractions, Given first,
                   Given second) {
  material_reset(material, &package->phases);
  material_set(material, OVERALL, L"fraction", material->compounds.count, fractions);
  VARIANT arguments[] = {specify(material, first), specify(material, second),
                         text_argument(L"Unspecified")};
  package_set_material(package, material);
  LONG count;
  MUST(package->compounds, GetNumCompounds, &count);
  EXPECT(count == package->ids.count);
  VARIANT_BOOL supported;
  MUST(package->equilibrium, CheckEquilibriumSpec, arguments[0], arguments[1], arguments[2].bstrVal,
       &supported);
  EXPECT(supported == VARIANT_TRUE);
  if (package->late_bound) {
    call_late(package->equilibrium, L"CalcEquilibrium", 3, arguments);
  } else {
    MUST(package->equilibrium, CalcEquilibrium, arguments[0], arguments[1], arguments[2].bstrVal);
  }
  free_temporaries();
}

void package_property(Package *package, const wchar_t *name, const wchar_t *phase) {
  VARIANT arguments[] = {TEXTS(name), text_argument(phase)};
  if (package->late_bound) {
    call_late(package->object, L"CalcSinglePhaseProp", 2, arguments);
  } else {
    MUST(package->properties, CalcSinglePhaseProp, arguments[0], arguments[1].bstrVal);
  }
  free_temporaries();
}
