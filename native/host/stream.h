/* A flowsheet's stream: a material of one Thermo version, which passes calculations on to the
   flowsheet's thermodynamics. It is as strict as material.h about bases and calcTypes. */
#ifndef HOST_STREAM_H
#define HOST_STREAM_H

#include "thermo.h"

typedef struct {
  const void *vtable;
  struct Stream *owner;
} Face;

typedef struct Stream {
  Face material, compounds, phases, properties, equilibrium, older;
  LONG references;
  const Thermo *thermo;
  Material *store; /* Its values. One of the calcType Pure is kept under the phase "Pure". */
  bool locked;     /* If set, any change stops the program. */
  int writes;
} Stream;

extern LONG live_streams;

/* If set, stands in for the host's own flash, to spoil it. */
extern HRESULT (*stream_flaw)(Stream *stream, const wchar_t *given);

/* The host's own flash, at the pressure and the property of this name. */
HRESULT stream_flash_honestly(Stream *stream, const wchar_t *given);

Stream *stream_new(const Thermo *thermo);

/* The pointer that goes to a unit or a package. */
IDispatch *stream_object(Stream *stream);

/* Sets the flow in mol/s, the composition and the pressure, and flashes. */
void stream_flash(Stream *stream, double flow, const double *z, double pressure, Given given);

double stream_value(Stream *stream, const wchar_t *phase, const wchar_t *name);

/* J/mol, summed over its phases. */
double stream_enthalpy(Stream *stream);

#endif
