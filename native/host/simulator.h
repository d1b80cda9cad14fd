/* A simulator's side of Thermo 1.1, in the order of DWSIM's calls. It knows nothing of Fugax. */
#ifndef HOST_SIMULATOR_H
#define HOST_SIMULATOR_H

#include "material.h"

#define AT_T TEXTS(L"temperature", NULL, OVERALL)
#define AT_P TEXTS(L"pressure", NULL, OVERALL)

typedef struct {
  IDispatch *object;
  ICapeThermoMaterialContext *context;
  ICapeThermoCompounds *compounds;
  ICapeThermoPropertyRoutine *properties;
  ICapeThermoEquilibriumRoutine *equilibrium;
  Names ids, cas_numbers, phases;
  bool late_bound; /* Calculate through IDispatch::Invoke. */
} Package;

/* Loads the named package from the first registered manager that lists it. */
Package *package_open(const wchar_t *name);

/* Takes over the reference, and reads the lists. */
Package *package_of(IDispatch *object);

/* Only releases, and checks that the last reference has gone. */
void package_close(Package *package);

/* The package's id for a CAS number. */
const wchar_t *package_id(const Package *package, const wchar_t *cas_number);

void package_set_material(Package *package, Material *material);

/* A property that is fixed: overall, or "phaseFraction" for that of the vapor. */
typedef struct {
  const wchar_t *name;
  double value;
} Given;

/* Leaves the equilibrium in the material. */
void package_flash(Package *package, Material *material, const double *fractions, Given first,
                   Given second);

void package_property(Package *package, const wchar_t *name, const wchar_t *phase);

#endif
