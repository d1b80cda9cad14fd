#include "material.h"

#include <stdio.h>
#include <stdlib.h>

#define MATERIAL(self) ((Material *)(self))
#define OWNER(compounds) CONTAINING_RECORD(compounds, Material, compounds_face)

Property *material_find(Material *material, const wchar_t *phase, const wchar_t *name) {
  for (int i = 0; i < material->property_count; i++) {
    Property *property = &material->properties[i];
    if (wcscmp(property->name, name) == 0 && wcscmp(property->phase, phase) == 0) {
      return property;
    }
  }
  return NULL;
}

Property *material_set(Material *material, const wchar_t *phase, const wchar_t *name, int count,
                       const double *values) {
  Property *property = material_find(material, phase, name);
  if (!property) {
    EXPECT(material->property_count < (int)ARRAYSIZE(material->properties));
    EXPECT(wcslen(phase) < LONGEST_NAME && wcslen(name) < LONGEST_NAME);
    property = &material->properties[material->property_count++];
    wcscpy(property->phase, phase);
    wcscpy(property->name, name);
  }
  VariantClear(&property->values);
  property->values = new_array(VT_R8, count, values);
  return property;
}

const double *material_get(Material *material, const wchar_t *phase, const wchar_t *name) {
  Property *property = material_find(material, phase, name);
  if (!property) {
    fail("The material has no %ls of %ls.", name, phase);
  }
  return ELEMENTS(property->values, double);
}

void material_reset(Material *material, const Names *phases) {
  while (material->property_count > 0) {
    VariantClear(&material->properties[--material->property_count].values);
  }
  material->phases.count = 0;
  for (int i = 0; phases && i < phases->count; i++) {
    add_name(&material->phases, phases->at[i]);
  }
}

bool material_lacks_basis(const wchar_t *name, const wchar_t *phase, const wchar_t *basis) {
  return basis && wcscmp(basis, L"mass") == 0 && wcscmp(phase, OVERALL) == 0 &&
         (wcsstr(name, L"enthalpy") || wcsstr(name, L"entropy") || wcsstr(name, L"nergy") ||
          wcscmp(name, L"volume") == 0);
}

/* T and P have no basis; all else that we supply is on the mole basis. */
static bool is_right_basis(const wchar_t *name, BSTR basis) {
  if (wcscmp(name, L"temperature") == 0 || wcscmp(name, L"pressure") == 0) {
    return basis == NULL;
  }
  return basis && wcscmp(basis, L"mole") == 0;
}

static HRESULT read(void *self, const wchar_t *phase, const wchar_t *name, BSTR basis,
                    VARIANT *values) {
  if (material_lacks_basis(name, phase, basis)) {
    MATERIAL(self)->reads_by_mass++;
    return ECapeLimitedImplHR;
  }
  EXPECT(values->vt == VT_EMPTY && is_right_basis(name, basis));
  if (MATERIAL(self)->on_read) {
    MATERIAL(self)->on_read();
  }
  Property *property = material_find(self, phase, name);
  return property ? VariantCopy(values, &property->values) : MATERIAL(self)->not_available;
}

static HRESULT write(void *self, const wchar_t *phase, BSTR name, BSTR basis, VARIANT values) {
  EXPECT(basis == NULL || wcscmp(basis, L"mole") == 0);
  int count = length_of(values, VT_R8);
  EXPECT(count > 0);
  Property *property = material_set(self, phase, name, count, ELEMENTS(values, double));
  if (MATERIAL(self)->on_write) {
    MATERIAL(self)->on_write(property, basis);
  }
  return S_OK;
}

static HRESULT WINAPI get_overall(ICapeThermoMaterial *self, BSTR name, BSTR basis,
                                  VARIANT *values) {
  return read(self, OVERALL, name, basis, values);
}

static HRESULT WINAPI get_single_phase(ICapeThermoMaterial *self, BSTR name, BSTR phase, BSTR basis,
                                       VARIANT *values) {
  return read(self, phase, name, basis, values);
}

static HRESULT WINAPI get_state(ICapeThermoMaterial *self, BSTR phase, double *temperature,
                                double *pressure, VARIANT *fractions) {
  Property *x = material_find(MATERIAL(self), phase, L"fraction");
  if (!x) {
    return MATERIAL(self)->not_available;
  }
  *temperature = *material_get(MATERIAL(self), phase, L"temperature");
  *pressure = *material_get(MATERIAL(self), phase, L"pressure");
  return VariantCopy(fractions, &x->values);
}

static HRESULT WINAPI get_overall_state(ICapeThermoMaterial *self, double *temperature,
                                        double *pressure, VARIANT *fractions) {
  return get_state(self, OVERALL, temperature, pressure, fractions);
}

static HRESULT WINAPI get_phases(ICapeThermoMaterial *self, VARIANT *labels, VARIANT *status) {
  static const LONG unknown[MOST_NAMES] = {CAPE_UNKNOWNPHASESTATUS};
  EXPECT(labels->vt == VT_EMPTY && status->vt == VT_EMPTY);
  *labels = new_names(&MATERIAL(self)->phases);
  *status = new_array(VT_I4, MATERIAL(self)->phases.count, unknown);
  return S_OK;
}

static HRESULT WINAPI set_phases(ICapeThermoMaterial *self, VARIANT labels, VARIANT status) {
  Names *phases = &MATERIAL(self)->phases;
  int count = length_of(labels, VT_BSTR);
  EXPECT(length_of(status, VT_I4) == count);
  phases->count = 0;
  for (int i = 0; i < count; i++) {
    EXPECT(ELEMENTS(status, LONG)[i] == CAPE_ATEQUILIBRIUM);
    add_name(phases, ELEMENTS(labels, BSTR)[i]);
  }
  return S_OK;
}

static HRESULT WINAPI set_overall(ICapeThermoMaterial *self, BSTR name, BSTR basis,
                                  VARIANT values) {
  return write(self, OVERALL, name, basis, values);
}

static HRESULT WINAPI set_single_phase(ICapeThermoMaterial *self, BSTR name, BSTR phase, BSTR basis,
                                       VARIANT values) {
  EXPECT(index_of(&MATERIAL(self)->phases, phase) >= 0);
  return write(self, phase, name, basis, values);
}

static HRESULT WINAPI set_two_phase(ICapeThermoMaterial *self, BSTR name, VARIANT phases,
                                    BSTR basis, VARIANT values) {
  EXPECT(length_of(phases, VT_BSTR) == 2);
  wchar_t pair[LONGEST_NAME] = {0};
  BSTR *labels = ELEMENTS(phases, BSTR);
  _snwprintf(pair, LONGEST_NAME - 1, L"%ls/%ls", labels[0], labels[1]);
  return write(self, pair, name, basis, values);
}

static HRESULT WINAPI get_compounds(ICapeThermoCompounds *self, VARIANT *ids, VARIANT *formulae,
                                    VARIANT *names, VARIANT *boiling_points, VARIANT *weights,
                                    VARIANT *cas_numbers) {
  (void)formulae, (void)names, (void)boiling_points, (void)weights, (void)cas_numbers;
  VARIANT lists[6] = {0};
  if (OWNER(self)->package) {
    MUST(OWNER(self)->package, GetCompoundList, lists, lists + 1, lists + 2, lists + 3, lists + 4,
         lists + 5);
  }
  for (int i = 0; i < 6; i++) {
    VariantClear(&lists[i]);
  }
  *ids = new_names(&OWNER(self)->compounds);
  return S_OK;
}

static HRESULT WINAPI count_compounds(ICapeThermoCompounds *self, LONG *count) {
  *count = OWNER(self)->compounds.count;
  return S_OK;
}

static Material *material_of(IDispatch *self);

static ULONG WINAPI add_ref(IDispatch *self) {
  return InterlockedIncrement(&material_of(self)->references);
}

static ULONG WINAPI drop_ref(IDispatch *self) {
  Material *material = material_of(self);
  LONG left = InterlockedDecrement(&material->references);
  if (left == 0) {
    material_reset(material, NULL);
    free(material);
  }
  return left;
}

/* IDispatch is the compounds' pointer, so a package that skips QueryInterface is found out. */
static HRESULT WINAPI query_interface(IDispatch *self, REFIID iid, void **found) {
  Material *material = material_of(self);
  bool other = IsEqualIID(iid, &IID_IUnknown) || IsEqualIID(iid, &IID_IDispatch) ||
               IsEqualIID(iid, &IID_ICapeThermoCompounds);
  bool error = material->complaint && IsEqualIID(iid, &IID_ECapeUser);
  *found = IsEqualIID(iid, &IID_ICapeThermoMaterial) ? (void *)&material->face
           : error                                   ? (void *)&material->error_face
           : other                                   ? (void *)&material->compounds_face
                                                     : NULL;
  if (!*found) {
    return E_NOINTERFACE;
  }
  add_ref(self);
  return S_OK;
}

#define DISPATCH \
  { query_interface, add_ref, drop_ref, NEVER, NEVER, NEVER, NEVER }

static const struct ICapeThermoMaterialVtbl material_vtable = {
    .dispatch = DISPATCH,
    .ClearAllProps = NEVER,
    .CopyFromMaterial = NEVER,
    .CreateMaterial = NEVER,
    .GetOverallProp = get_overall,
    .GetOverallTPFraction = get_overall_state,
    .GetPresentPhases = get_phases,
    .GetSinglePhaseProp = get_single_phase,
    .GetTPFraction = get_state,
    .GetTwoPhaseProp = NEVER,
    .SetOverallProp = set_overall,
    .SetPresentPhases = set_phases,
    .SetSinglePhaseProp = set_single_phase,
    .SetTwoPhaseProp = set_two_phase,
};

static const struct ICapeThermoCompoundsVtbl compounds_vtable = {
    DISPATCH, NEVER, get_compounds, NEVER, count_compounds, NEVER, NEVER, NEVER, NEVER};

static HRESULT WINAPI get_description(ECapeUser *self, BSTR *description) {
  *description = SysAllocString(material_of((IDispatch *)self)->complaint);
  return S_OK;
}

static const struct ECapeUserVtbl error_vtable = {
    DISPATCH, NEVER, get_description, NEVER, NEVER, NEVER, NEVER};

static Material *material_of(IDispatch *self) {
  if ((void *)self->lpVtbl == &error_vtable) {
    return CONTAINING_RECORD(self, Material, error_face);
  }
  return (void *)self->lpVtbl == &material_vtable ? MATERIAL(self) : OWNER(self);
}

Material *material_new(ICapeThermoCompounds *package, const Names *compounds) {
  Material *material = calloc(1, sizeof *material);
  EXPECT(material);
  material->error_face.lpVtbl = &error_vtable;
  material->face.lpVtbl = &material_vtable;
  material->compounds_face.lpVtbl = &compounds_vtable;
  material->references = 1;
  material->not_available = ECapeThrmPropertyNotAvailableHR;
  material->package = package;
  material->compounds = *compounds;
  return material;
}
