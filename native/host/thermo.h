/* A flowsheet's thermodynamics: a package of either Thermo version, or the host's own. */
#ifndef HOST_THERMO_H
#define HOST_THERMO_H

#include "simulator.h"

typedef struct {
  int version; /* Of the materials: 10 or 11. */
  Names compounds, phases, states;
  Package *package;
  ICapeThermoPropertyPackage *older;
} Thermo;

/* A manager or a system, and its package, with no call of their life cycle. */
IDispatch *manager_new(int version);
IDispatch *manager_package(IDispatch *manager, const wchar_t *name);

/* With no name, the host's own: Raoult's law for three compounds, with labels of its own in 1.1. */
Thermo *thermo_open(int version, const wchar_t *name);
Thermo *thermo_of(int version, IDispatch *package); /* Takes over the reference. */
void thermo_close(Thermo *thermo);

/* The host's own flash at the material's pressure and one other value, and its own enthalpy. */
HRESULT ideal_flash(const Thermo *thermo, Material *material, const wchar_t *given);
HRESULT ideal_property(const Thermo *thermo, Material *material, const wchar_t *name,
                       const wchar_t *phase);

#endif
