#include "stream.h"

#include <stdlib.h>

LONG live_streams;
HRESULT (*stream_flaw)(Stream *stream, const wchar_t *given);

HRESULT stream_flash_honestly(Stream *stream, const wchar_t *given) {
  return ideal_flash(stream->thermo, stream->store, given);
}

static HRESULT own_flash(Stream *stream, const wchar_t *given) {
  return (stream_flaw ? stream_flaw : stream_flash_honestly)(stream, given);
}

static Stream *changed(Face *face) {
  EXPECT(!face->owner->locked);
  face->owner->writes++;
  return face->owner;
}

static bool is(const wchar_t *text, const wchar_t *wanted) {
  return text && wcscmp(text, wanted) == 0;
}

static HRESULT calculate(Stream *stream, const wchar_t *name, const wchar_t *phase) {
  const Thermo *thermo = stream->thermo;
  if (!thermo->older && !thermo->package) {
    return ideal_property(thermo, stream->store, name, phase);
  }
  VARIANT names = new_array(VT_BSTR, 1, &name), phases = new_array(VT_BSTR, 1, &phase);
  BSTR mixture = SysAllocString(L"Mixture");
  if (thermo->package) {
    package_set_material(thermo->package, stream->store);
  }
  HRESULT result =
      thermo->older
          ? CALL(thermo->older, CalcProp, stream_object(stream), names, phases, mixture)
          : CALL(thermo->package->properties, CalcSinglePhaseProp, names, *ELEMENTS(phases, BSTR));
  SysFreeString(mixture);
  VariantClear(&names);
  VariantClear(&phases);
  return result;
}

static HRESULT get(Face *self, BSTR name, const wchar_t *phase, BSTR basis, VARIANT *values) {
  if (self->owner->store->on_read) {
    self->owner->store->on_read();
  }
  if (material_lacks_basis(name, phase, basis)) {
    return ECapeLimitedImplHR;
  }
  bool by_mass = is(basis, L"mass") && is(name, L"density");
  EXPECT(is(name, L"temperature") || is(name, L"pressure") ? !basis
                                                           : by_mass || is(basis, L"mole"));
  Property *property = material_find(self->owner->store, phase, name);
  if (!property) {
    return self->owner->store->not_available;
  }
  VariantInit(values);
  VariantCopy(values, &property->values);
  if (by_mass) {
    EXPECT(calculate(self->owner, L"molecularWeight", phase) == S_OK);
    *ELEMENTS(*values, double) *= stream_value(self->owner, phase, L"molecularWeight") / 1000;
  }
  return S_OK;
}

static HRESULT set(Face *self, BSTR name, const wchar_t *phase, BSTR basis, VARIANT values) {
  EXPECT(!basis || is(basis, L"mole"));
  material_set(changed(self)->store, phase, name, length_of(values, VT_R8),
               ELEMENTS(values, double));
  return S_OK;
}

static void copy_values(Material *to, Material *from) {
  material_reset(to, &from->phases);
  for (Property *each = from->properties; each < from->properties + from->property_count; each++) {
    material_set(to, each->phase, each->name, length_of(each->values, VT_R8),
                 ELEMENTS(each->values, double));
  }
}

/* Thermo 1.1. */

static HRESULT WINAPI copy_from(Face *self, IDispatch **source) {
  copy_values(changed(self)->store, ((Face *)*source)->owner->store);
  return S_OK;
}

static HRESULT WINAPI create_material(Face *self, IDispatch **created) {
  *created = stream_object(stream_new(self->owner->thermo));
  return S_OK;
}

static HRESULT WINAPI get_overall(Face *self, BSTR name, BSTR basis, VARIANT *values) {
  return get(self, name, OVERALL, basis, values);
}

static HRESULT WINAPI get_in_phase(Face *self, BSTR name, BSTR phase, BSTR basis, VARIANT *values) {
  return get(self, name, phase, basis, values);
}

static HRESULT WINAPI get_present(Face *self, VARIANT *labels, VARIANT *status) {
  return CALL(&self->owner->store->face, GetPresentPhases, labels, status);
}

static HRESULT WINAPI set_overall(Face *self, BSTR name, BSTR basis, VARIANT values) {
  return set(self, name, OVERALL, basis, values);
}

static HRESULT WINAPI set_in_phase(Face *self, BSTR name, BSTR phase, BSTR basis, VARIANT values) {
  EXPECT(index_of(&self->owner->store->phases, phase) >= 0);
  return set(self, name, phase, basis, values);
}

static HRESULT WINAPI set_present(Face *self, VARIANT labels, VARIANT status) {
  EXPECT(length_of(status, VT_I4) == length_of(labels, VT_BSTR));
  VARIANT own = {0};
  VariantCopy(&own, &labels);
  take_names(&own, &changed(self)->store->phases);
  return S_OK;
}

static HRESULT WINAPI get_ids(Face *self, VARIANT *ids) {
  *ids = new_names(&self->owner->store->compounds);
  return S_OK;
}

static HRESULT WINAPI get_compounds(Face *self, VARIANT *ids, VARIANT *formulae, VARIANT *names,
                                    VARIANT *boiling_points, VARIANT *weights, VARIANT *cas) {
  EXPECT(formulae && names && boiling_points && weights && cas);
  return get_ids(self, ids);
}

static HRESULT WINAPI get_possible(Face *self, VARIANT *labels, VARIANT *states, VARIANT *keys) {
  EXPECT(keys);
  *labels = new_names(&self->owner->thermo->phases);
  *states = new_names(&self->owner->thermo->states);
  return S_OK;
}

static HRESULT WINAPI calculate_in_phase(Face *self, VARIANT names, BSTR phase) {
  EXPECT(length_of(names, VT_BSTR) == 1);
  return calculate(changed(self), *ELEMENTS(names, BSTR), phase);
}

static HRESULT WINAPI flash(Face *self, VARIANT first, VARIANT second, BSTR solution) {
  Stream *stream = changed(self);
  const Thermo *thermo = stream->thermo;
  EXPECT(stream->store->phases.count == thermo->phases.count);
  if (thermo->package) {
    package_set_material(thermo->package, stream->store);
    return CALL(thermo->package->equilibrium, CalcEquilibrium, first, second, solution);
  }
  VARIANT other = is(*ELEMENTS(first, BSTR), L"pressure") ? second : first;
  return own_flash(stream, *ELEMENTS(other, BSTR));
}

/* Thermo 1.0. */

static const wchar_t *shelf(BSTR name, BSTR phase, VARIANT compounds, BSTR calc_type) {
  bool of_state = is(name, L"temperature") || is(name, L"pressure") || is(name, L"fraction") ||
                  is(name, L"phaseFraction") || is(name, L"totalFlow") || is(name, L"flow");
  EXPECT(compounds.vt == VT_EMPTY);
  EXPECT(of_state ? !calc_type : is(calc_type, L"Mixture") || is(calc_type, L"Pure"));
  EXPECT(is(phase, OVERALL) || !(is(name, L"temperature") || is(name, L"pressure")));
  return is(calc_type, L"Pure") ? L"Pure" : phase;
}

static HRESULT WINAPI get_phase_ids(Face *self, VARIANT *ids) {
  Names names = self->owner->store->phases;
  add_name(&names, OVERALL);
  *ids = new_names(&names);
  return S_OK;
}

static HRESULT WINAPI get_older(Face *self, BSTR name, BSTR phase, VARIANT compounds,
                                BSTR calc_type, BSTR basis, VARIANT *values) {
  return get(self, name, shelf(name, phase, compounds, calc_type), basis, values);
}

static HRESULT WINAPI set_older(Face *self, BSTR name, BSTR phase, VARIANT compounds,
                                BSTR calc_type, BSTR basis, VARIANT values) {
  Names *present = &self->owner->store->phases;
  if (is(name, L"phaseFraction") && index_of(present, phase) < 0) {
    add_name(present, phase);
  }
  return set(self, name, shelf(name, phase, compounds, calc_type), basis, values);
}

static HRESULT WINAPI calculate_older(Face *self, VARIANT names, VARIANT phases, BSTR calc_type) {
  EXPECT(is(calc_type, L"Mixture") && length_of(phases, VT_BSTR) == 1);
  return calculate_in_phase(self, names, *ELEMENTS(phases, BSTR));
}

static HRESULT WINAPI flash_older(Face *self, BSTR type, VARIANT names) {
  Stream *stream = changed(self);
  if (stream->thermo->older) {
    stream->store->phases.count = 0;
    return CALL(stream->thermo->older, CalcEquilibrium, stream_object(stream), type, names);
  }
  EXPECT(is(type, L"TP") || is(type, L"PH") || is(type, L"PVF"));
  return own_flash(stream, is(type, L"TP")   ? L"temperature"
                           : is(type, L"PH") ? L"enthalpy"
                                             : L"phaseFraction");
}

static HRESULT WINAPI duplicate(Face *self, IDispatch **clone) {
  IDispatch *source = stream_object(self->owner);
  create_material(self, clone);
  return copy_from((Face *)*clone, &source);
}

static ULONG WINAPI add_ref(Face *self) { return InterlockedIncrement(&self->owner->references); }

static ULONG WINAPI drop_ref(Face *self) {
  Stream *stream = self->owner;
  LONG left = InterlockedDecrement(&stream->references);
  if (left == 0) {
    release(stream->store);
    free(stream);
    InterlockedDecrement(&live_streams);
  }
  return left;
}

/* IDispatch is the compounds' pointer, so a unit that skips QueryInterface is found out. */
static HRESULT WINAPI query_interface(Face *self, REFIID iid, void **found) {
  Stream *stream = self->owner;
  const struct {
    const GUID *iid;
    Face *face;
    int version;
  } offered[] = {{&IID_IUnknown, &stream->compounds, stream->thermo->version},
                 {&IID_IDispatch, &stream->compounds, stream->thermo->version},
                 {&IID_ICapeThermoMaterial, &stream->material, 11},
                 {&IID_ICapeThermoCompounds, &stream->compounds, 11},
                 {&IID_ICapeThermoPhases, &stream->phases, 11},
                 {&IID_ICapeThermoPropertyRoutine, &stream->properties, 11},
                 {&IID_ICapeThermoEquilibriumRoutine, &stream->equilibrium, 11},
                 {&IID_ICapeThermoMaterialObject, &stream->older, 10}};
  *found = NULL;
  for (size_t i = 0; i < ARRAYSIZE(offered) && !*found; i++) {
    if (IsEqualIID(iid, offered[i].iid) && offered[i].version == stream->thermo->version) {
      *found = offered[i].face;
      add_ref(self);
    }
  }
  return *found ? S_OK : E_NOINTERFACE;
}

#define DISPATCH \
  { (void *)query_interface, (void *)add_ref, (void *)drop_ref, NEVER, NEVER, NEVER, NEVER }

/* A slot that is left out is NULL, so a call of it ends the program too. */
static const struct ICapeThermoMaterialVtbl material_vtable = {
    .dispatch = DISPATCH,
    .CopyFromMaterial = (void *)copy_from,
    .CreateMaterial = (void *)create_material,
    .GetOverallProp = (void *)get_overall,
    .GetPresentPhases = (void *)get_present,
    .GetSinglePhaseProp = (void *)get_in_phase,
    .SetOverallProp = (void *)set_overall,
    .SetPresentPhases = (void *)set_present,
    .SetSinglePhaseProp = (void *)set_in_phase};
static const struct ICapeThermoCompoundsVtbl compounds_vtable = {
    .dispatch = DISPATCH, .GetCompoundList = (void *)get_compounds};
static const struct ICapeThermoPhasesVtbl phases_vtable = {.dispatch = DISPATCH,
                                                           .GetPhaseList = (void *)get_possible};
static const struct ICapeThermoPropertyRoutineVtbl properties_vtable = {
    .dispatch = DISPATCH, .CalcSinglePhaseProp = (void *)calculate_in_phase};
static const struct ICapeThermoEquilibriumRoutineVtbl equilibrium_vtable = {
    .dispatch = DISPATCH, .CalcEquilibrium = (void *)flash};
static const struct ICapeThermoMaterialObjectVtbl older_vtable = {
    .dispatch = DISPATCH,
    .get_ComponentIds = (void *)get_ids,
    .get_PhaseIds = (void *)get_phase_ids,
    .CalcProp = (void *)calculate_older,
    .GetProp = (void *)get_older,
    .SetProp = (void *)set_older,
    .CalcEquilibrium = (void *)flash_older,
    .Duplicate = (void *)duplicate};

Stream *stream_new(const Thermo *thermo) {
  Stream *stream = malloc(sizeof *stream);
  EXPECT(stream);
  *stream = (Stream){.material = {&material_vtable, stream},
                     .compounds = {&compounds_vtable, stream},
                     .phases = {&phases_vtable, stream},
                     .properties = {&properties_vtable, stream},
                     .equilibrium = {&equilibrium_vtable, stream},
                     .older = {&older_vtable, stream},
                     .references = 1,
                     .thermo = thermo,
                     .store = material_new(NULL, &thermo->compounds)};
  InterlockedIncrement(&live_streams);
  return stream;
}

IDispatch *stream_object(Stream *stream) { return (IDispatch *)&stream->compounds; }

void stream_flash(Stream *stream, double flow, const double *z, double pressure, Given given) {
  bool by_fraction = is(given.name, L"phaseFraction");
  const wchar_t *owner = by_fraction ? stream->thermo->phases.at[0] : OVERALL;
  Material *store = stream->store;
  material_reset(store, &stream->thermo->phases);
  material_set(store, OVERALL, L"totalFlow", 1, &flow);
  material_set(store, OVERALL, L"fraction", store->compounds.count, z);
  material_set(store, OVERALL, L"pressure", 1, &pressure);
  material_set(store, owner, given.name, 1, &given.value);
  const wchar_t *type = by_fraction ? L"PVF" : is(given.name, L"enthalpy") ? L"PH" : L"TP";
  EXPECT((stream->thermo->version == 10
              ? flash_older(&stream->older, text(type), EMPTY)
              : flash(&stream->equilibrium, AT_P, TEXTS(given.name, NULL, owner), NULL)) == S_OK);
  free_temporaries();
}

double stream_value(Stream *stream, const wchar_t *phase, const wchar_t *name) {
  return *material_get(stream->store, phase, name);
}

double stream_enthalpy(Stream *stream) {
  double sum = 0;
  for (int k = 0; k < stream->store->phases.count; k++) {
    const wchar_t *phase = stream->store->phases.at[k];
    EXPECT(calculate(stream, L"enthalpy", phase) == S_OK);
    sum += stream_value(stream, phase, L"phaseFraction") * stream_value(stream, phase, L"enthalpy");
  }
  return sum;
}
