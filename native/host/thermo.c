#include "thermo.h"

#include <math.h>
#include <stdlib.h>

enum { IDEAL = 3, HALVINGS = 60 };
static const double BOILING_POINT[IDEAL] = {150, 260, 380}; /* K */
static const double GAS_CP = 60, LIQUID_CP = 100;           /* J/(mol K) */
static const double TROUTON = 10.5, R = 8.314;

static Thermo *with_phases(int version, const wchar_t *vapor, const wchar_t *liquid) {
  Thermo *thermo = calloc(1, sizeof *thermo);
  EXPECT(thermo);
  thermo->version = version;
  add_name(&thermo->phases, vapor);
  add_name(&thermo->phases, liquid);
  add_name(&thermo->states, L"Vapor");
  add_name(&thermo->states, L"Liquid");
  return thermo;
}

Thermo *thermo_of(int version, IDispatch *object) {
  Thermo *thermo = with_phases(version, L"Vapor", L"Liquid");
  add_name(&thermo->phases, L"Liquid2");
  add_name(&thermo->states, L"Liquid");
  if (version == 11) {
    thermo->package = package_of(object);
    thermo->compounds = thermo->package->ids;
    return thermo;
  }
  EXPECT(thermo->older = QUERY(object, ICapeThermoPropertyPackage));
  release(object);
  VARIANT lists[6] = {0};
  MUST(thermo->older, GetComponentList, lists, lists + 1, lists + 2, lists + 3, lists + 4,
       lists + 5);
  take_names(&lists[0], &thermo->compounds);
  for (int i = 1; i < 6; i++) {
    VariantClear(&lists[i]);
  }
  return thermo;
}

IDispatch *manager_new(int version) {
  return version == 10 ? CREATE(L"Fugax.ThermoSystem", ThermoSystem10, IDispatch)
                       : CREATE(L"Fugax.PropertyPackageManager", PropertyPackageManager, IDispatch);
}

IDispatch *manager_package(IDispatch *manager, const wchar_t *name) {
  ICapeThermoSystem *system = QUERY(manager, ICapeThermoSystem);
  ICapeThermoPropertyPackageManager *newer = QUERY(manager, ICapeThermoPropertyPackageManager);
  IDispatch *object;
  EXPECT(!system != !newer);
  if (system) {
    MUST(system, ResolvePropertyPackage, text(name), &object);
  } else {
    MUST(newer, GetPropertyPackage, text(name), &object);
  }
  release(system ? (void *)system : newer);
  return object;
}

Thermo *thermo_open(int version, const wchar_t *name) {
  if (name) {
    IDispatch *manager = manager_new(version), *object = manager_package(manager, name);
    EXPECT(release(manager) == 0);
    return thermo_of(version, object);
  }
  Thermo *own =
      version == 11 ? with_phases(11, L"Gas", L"Oil") : with_phases(10, L"Vapor", L"Liquid");
  add_name(&own->compounds, L"light");
  add_name(&own->compounds, L"middle");
  add_name(&own->compounds, L"heavy");
  return own;
}

void thermo_close(Thermo *thermo) {
  if (thermo->package) {
    package_close(thermo->package);
  }
  EXPECT(!thermo->older || release(thermo->older) == 0);
  free(thermo);
}

typedef struct {
  double temperature, vapor_fraction, x[2][IDEAL]; /* The vapor first. */
} Split;

static double enthalpy(bool vapor, double temperature, const double *x) {
  double sum = (vapor ? GAS_CP : LIQUID_CP) * (temperature - 298.15);
  for (int i = 0; i < IDEAL && !vapor; i++) {
    sum -= x[i] * TROUTON * R * BOILING_POINT[i];
  }
  return sum;
}

/* Rachford and Rice's equation, by bisection. */
static Split split_at(double temperature, double pressure, const double *z) {
  Split split = {.temperature = temperature};
  double low = 0, high = 1;
  for (int step = 0; step < HALVINGS; step++) {
    double excess = 0;
    split.vapor_fraction = (low + high) / 2;
    for (int i = 0; i < IDEAL; i++) {
      double k = 101325 / pressure * exp(TROUTON * (1 - BOILING_POINT[i] / temperature));
      split.x[1][i] = z[i] / (1 - split.vapor_fraction + split.vapor_fraction * k);
      split.x[0][i] = k * split.x[1][i];
      excess += split.x[0][i] - split.x[1][i];
    }
    *(excess > 0 ? &low : &high) = split.vapor_fraction;
  }
  split.vapor_fraction = low == 0 ? 0 : high == 1 ? 1 : split.vapor_fraction;
  return split;
}

HRESULT ideal_flash(const Thermo *thermo, Material *material, const wchar_t *given) {
  const double *z = material_get(material, OVERALL, L"fraction");
  double pressure = *material_get(material, OVERALL, L"pressure");
  bool by_fraction = wcscmp(given, L"phaseFraction") == 0;
  double wanted = *material_get(material, by_fraction ? thermo->phases.at[0] : OVERALL, given);
  bool by_temperature = wcscmp(given, L"temperature") == 0;
  double cold = by_temperature ? wanted : 50, hot = by_temperature ? wanted : 1000;
  Split split;
  for (int step = 0; step < HALVINGS; step++) {
    split = split_at((cold + hot) / 2, pressure, z);
    double found = split.vapor_fraction;
    if (!by_fraction) {
      found = found * enthalpy(true, split.temperature, split.x[0]) +
              (1 - found) * enthalpy(false, split.temperature, split.x[1]);
    }
    *(found < wanted ? &cold : &hot) = split.temperature;
  }
  if (!by_temperature && (cold == 50 || hot == 1000)) {
    return ECapeSolvingErrorHR;
  }
  material->phases.count = 0;
  material_set(material, OVERALL, L"temperature", 1, &split.temperature);
  for (int k = 0; k < 2; k++) {
    double share = k == 0 ? split.vapor_fraction : 1 - split.vapor_fraction;
    if (share > 0) {
      add_name(&material->phases, thermo->phases.at[k]);
      material_set(material, thermo->phases.at[k], L"phaseFraction", 1, &share);
      material_set(material, thermo->phases.at[k], L"fraction", IDEAL, split.x[k]);
    }
  }
  return S_OK;
}

HRESULT ideal_property(const Thermo *thermo, Material *material, const wchar_t *name,
                       const wchar_t *phase) {
  if (wcscmp(name, L"enthalpy") != 0) {
    return ECapeLimitedImplHR;
  }
  double value = enthalpy(index_of(&thermo->phases, phase) == 0,
                          *material_get(material, OVERALL, L"temperature"),
                          material_get(material, phase, L"fraction"));
  material_set(material, phase, name, 1, &value);
  return S_OK;
}
