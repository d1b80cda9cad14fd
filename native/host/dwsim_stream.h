/* A stream with the habits that DWSIM's was seen to have, and that simulator's way to solve it.

   - It passes calculations on to the package without SetMaterial, but has a SetMaterial of its own.
   - It keeps energies, entropies and volumes by the kilogram, and gives them by the mole with the
     molar mass that it last stored.
   - SetPresentPhases does nothing, and a number that was never set reads as 0.
   - It refuses seven of the standard's properties.
   - Each read and write asks the package for its compounds. */
#ifndef HOST_DWSIM_STREAM_H
#define HOST_DWSIM_STREAM_H

#include "simulator.h"

typedef struct {
  const void *vtable;
  struct DwsimStream *owner;
} DwsimFace;

typedef struct DwsimStream {
  DwsimFace material, compounds, phases, properties, equilibrium, context, older;
  LONG references;
  Package *package;
  Material *store;
  bool at_equilibrium;
} DwsimStream;

extern struct DwsimCounts { LONG streams, refusals, compound_lists; } dwsim_counts;

DwsimStream *dwsim_new(Package *package);
IDispatch *dwsim_object(DwsimStream *stream);

/* As the simulator holds them: by the kilogram where that applies, and 0 if unset. */
double dwsim_get(DwsimStream *stream, const wchar_t *phase, const wchar_t *name);
void dwsim_set(DwsimStream *stream, const wchar_t *phase, const wchar_t *name, double value);

/* Leaves the stored molar mass as it is. */
void dwsim_compose(DwsimStream *stream, double flow, const double *z);

/* g/mol, from the phase's present composition. */
double dwsim_molar_mass(DwsimStream *stream, const wchar_t *phase);

/* Clears the phases, flashes at two stored values, and asks for every listed property of each
   phase, one at a time. Then it stores the molar mass, enthalpy, entropy, energy and volume of the
   whole. */
void dwsim_solve(DwsimStream *stream, const wchar_t *first, const wchar_t *second);

#endif
