/* A Thermo 1.1 material object. It is as strict as the strictest hosts: names, labels and bases
   must match exactly, and arrays must be of the standard's type. */
#ifndef HOST_MATERIAL_H
#define HOST_MATERIAL_H

#include "support.h"

#define OVERALL L"Overall"

typedef struct {
  wchar_t phase[LONGEST_NAME], name[LONGEST_NAME];
  VARIANT values;
} Property;

typedef struct Material {
  ICapeThermoMaterial face;
  ICapeThermoCompounds compounds_face;
  ECapeUser error_face;
  LONG references;
  ICapeThermoCompounds *package; /* If set, it is asked for its compounds, as in DWSIM. */
  HRESULT not_available;         /* What it answers for a value that it lacks. */
  const wchar_t *complaint;      /* If set, it has an ECapeUser with this description. */
  Names compounds, phases;
  int property_count, reads_by_mass;
  Property properties[1024];
  /* If set, sees each value that the package writes. */
  void (*on_write)(const Property *property, const wchar_t *basis);
  /* If set, runs whenever the package reads a property. */
  void (*on_read)(void);
} Material;

Material *material_new(ICapeThermoCompounds *package, const Names *compounds);

/* Forgets every property, and allows these phases. */
void material_reset(Material *material, const Names *phases);

Property *material_set(Material *material, const wchar_t *phase, const wchar_t *name, int count,
                       const double *values);

/* Whether this asks for a flash's energy, entropy or volume by mass, which it refuses. */
bool material_lacks_basis(const wchar_t *name, const wchar_t *phase, const wchar_t *basis);

/* NULL if there is no such property. */
Property *material_find(Material *material, const wchar_t *phase, const wchar_t *name);

/* Stops the program if there is no such property. */
const double *material_get(Material *material, const wchar_t *phase, const wchar_t *name);

#endif
