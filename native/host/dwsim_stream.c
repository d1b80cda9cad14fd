#include "dwsim_stream.h"

#include <stdlib.h>

struct DwsimCounts dwsim_counts;

static const wchar_t *const BY_MASS[] = {L"enthalpy",  L"entropy",  L"internalEnergy", L"volume",
                                         L"enthalpyF", L"entropyF", L"energy",         NULL};
static const wchar_t *const REFUSED[] = {
    L"compressibility",      L"activity",          L"logFugacity",           L"excessVolume",
    L"excessInternalEnergy", L"excessGibbsEnergy", L"excessHelmholtzEnergy", NULL};

static bool is_one_of(const wchar_t *name, const wchar_t *const *list) {
  while (*list && _wcsicmp(name, *list) != 0) {
    list++;
  }
  return *list != NULL;
}

static bool is(const wchar_t *text, const wchar_t *wanted) {
  return text && _wcsicmp(text, wanted) == 0;
}

static VARIANT ask_weights(DwsimStream *stream) {
  VARIANT lists[6] = {0};
  MUST(stream->package->compounds, GetCompoundList, lists, lists + 1, lists + 2, lists + 3,
       lists + 4, lists + 5);
  InterlockedIncrement(&dwsim_counts.compound_lists);
  for (int i = 0; i < 6; i++) {
    if (i != 4) {
      VariantClear(&lists[i]);
    }
  }
  return lists[4];
}

static void ask_compounds(DwsimStream *stream) {
  VARIANT weights = ask_weights(stream);
  VariantClear(&weights);
}

double dwsim_molar_mass(DwsimStream *stream, const wchar_t *phase) {
  VARIANT weights = ask_weights(stream);
  Property *x = material_find(stream->store, phase, L"fraction");
  double sum = 0;
  for (int i = 0; x && i < stream->store->compounds.count; i++) {
    sum += ELEMENTS(x->values, double)[i] * ELEMENTS(weights, double)[i];
  }
  VariantClear(&weights);
  return sum;
}

double dwsim_get(DwsimStream *stream, const wchar_t *phase, const wchar_t *name) {
  Property *property = material_find(stream->store, phase, name);
  return property ? *ELEMENTS(property->values, double) : 0;
}

void dwsim_set(DwsimStream *stream, const wchar_t *phase, const wchar_t *name, double value) {
  material_set(stream->store, phase, name, 1, &value);
}

void dwsim_compose(DwsimStream *stream, double flow, const double *z) {
  dwsim_set(stream, OVERALL, L"totalFlow", flow);
  material_set(stream->store, OVERALL, L"fraction", stream->store->compounds.count, z);
}

/* One temperature and one pressure serve all phases. */
static const wchar_t *shelf(const wchar_t *name, const wchar_t *phase) {
  return is(name, L"temperature") || is(name, L"pressure") ? OVERALL : phase;
}

static HRESULT WINAPI get(DwsimFace *self, BSTR name, BSTR phase, BSTR basis, VARIANT *values) {
  DwsimStream *stream = self->owner;
  ask_compounds(stream);
  Property *property = material_find(stream->store, shelf(name, phase), name);
  static const double zeros[MOST_COMPOUNDS];
  int count = is(name, L"fraction") ? stream->store->compounds.count : 1;
  *values = property ? new_array(VT_R8, length_of(property->values, VT_R8),
                                 ELEMENTS(property->values, double))
                     : new_array(VT_R8, count, zeros);
  if (is_one_of(name, BY_MASS) && is(basis, L"mole")) {
    double stored = dwsim_get(stream, phase, L"molecularWeight");
    *ELEMENTS(*values, double) *= (stored ? stored : dwsim_molar_mass(stream, phase)) / 1000;
  } else if (is(name, L"density") && is(basis, L"mass")) {
    *ELEMENTS(*values, double) *= dwsim_molar_mass(stream, phase) / 1000;
  }
  return S_OK;
}

static HRESULT WINAPI set(DwsimFace *self, BSTR name, BSTR phase, BSTR basis, VARIANT values) {
  DwsimStream *stream = self->owner;
  ask_compounds(stream);
  if (is_one_of(name, REFUSED)) {
    InterlockedIncrement(&dwsim_counts.refusals);
    return (HRESULT)0x8004050B; /* ECapeComputation, as which it throws every error. */
  }
  Property *property = material_set(stream->store, shelf(name, phase), name,
                                    length_of(values, VT_R8), ELEMENTS(values, double));
  if (is_one_of(name, BY_MASS) && is(basis, L"mole")) {
    *ELEMENTS(property->values, double) *= 1000 / dwsim_molar_mass(stream, phase);
  }
  return S_OK;
}

static HRESULT WINAPI get_overall(DwsimFace *self, BSTR name, BSTR basis, VARIANT *values) {
  return get(self, name, OVERALL, basis, values);
}

static HRESULT WINAPI set_overall(DwsimFace *self, BSTR name, BSTR basis, VARIANT values) {
  return set(self, name, OVERALL, basis, values);
}

static HRESULT WINAPI get_state(DwsimFace *self, BSTR phase, double *temperature, double *pressure,
                                VARIANT *fractions) {
  *temperature = dwsim_get(self->owner, OVERALL, L"temperature");
  *pressure = dwsim_get(self->owner, OVERALL, L"pressure");
  return get(self, L"fraction", phase, L"mole", fractions);
}

static HRESULT WINAPI get_present(DwsimFace *self, VARIANT *labels, VARIANT *status) {
  static const LONG unknown[MOST_NAMES] = {CAPE_UNKNOWNPHASESTATUS};
  DwsimStream *stream = self->owner;
  const Names *all = &stream->package->phases;
  const wchar_t *present[MOST_NAMES];
  int count = 0;
  for (int k = 0; k < all->count; k++) {
    if (!stream->at_equilibrium || material_find(stream->store, all->at[k], L"phaseFraction")) {
      present[count++] = all->at[k];
    }
  }
  *labels = new_array(VT_BSTR, count, present);
  *status = new_array(VT_I4, count, unknown);
  return S_OK;
}

static HRESULT WINAPI set_present(DwsimFace *self, VARIANT labels, VARIANT status) {
  (void)self, (void)labels, (void)status;
  return S_OK;
}

static HRESULT WINAPI create_material(DwsimFace *self, IDispatch **created) {
  *created = dwsim_object(dwsim_new(self->owner->package));
  return S_OK;
}

static HRESULT WINAPI copy_from(DwsimFace *self, IDispatch **source) {
  Material *from = ((DwsimFace *)*source)->owner->store;
  for (Property *each = from->properties; each < from->properties + from->property_count; each++) {
    material_set(self->owner->store, each->phase, each->name, length_of(each->values, VT_R8),
                 ELEMENTS(each->values, double));
  }
  return S_OK;
}

/* What it passes on. */

static HRESULT WINAPI get_compounds(DwsimFace *self, VARIANT *ids, VARIANT *formulae,
                                    VARIANT *names, VARIANT *boiling_points, VARIANT *weights,
                                    VARIANT *cas) {
  return CALL(self->owner->package->compounds, GetCompoundList, ids, formulae, names,
              boiling_points, weights, cas);
}

static HRESULT WINAPI get_possible(DwsimFace *self, VARIANT *labels, VARIANT *states,
                                   VARIANT *keys) {
  ICapeThermoPhases *phases = QUERY(self->owner->package->object, ICapeThermoPhases);
  HRESULT result = CALL(phases, GetPhaseList, labels, states, keys);
  release(phases);
  return result;
}

static HRESULT WINAPI get_phase_info(DwsimFace *self, BSTR label, BSTR attribute, VARIANT *value) {
  ICapeThermoPhases *phases = QUERY(self->owner->package->object, ICapeThermoPhases);
  HRESULT result = CALL(phases, GetPhaseInfo, label, attribute, value);
  release(phases);
  return result;
}

static HRESULT WINAPI set_material(DwsimFace *self, IDispatch *material) {
  return CALL(self->owner->package->context, SetMaterial, material);
}

static HRESULT WINAPI calculate(DwsimFace *self, VARIANT names, BSTR phase) {
  return CALL(self->owner->package->properties, CalcSinglePhaseProp, names, phase);
}

static HRESULT WINAPI flash(DwsimFace *self, VARIANT first, VARIANT second, BSTR solution) {
  self->owner->at_equilibrium = false;
  HRESULT result =
      CALL(self->owner->package->equilibrium, CalcEquilibrium, first, second, solution);
  self->owner->at_equilibrium = true;
  return result;
}

/* Thermo 1.0, as far as a package needs it. */

static HRESULT WINAPI get_ids(DwsimFace *self, VARIANT *ids) {
  *ids = new_names(&self->owner->store->compounds);
  return S_OK;
}

static HRESULT WINAPI get_older(DwsimFace *self, BSTR name, BSTR phase, VARIANT compounds,
                                BSTR calc_type, BSTR basis, VARIANT *values) {
  (void)compounds, (void)calc_type;
  return get(self, name, phase, basis, values);
}

static HRESULT WINAPI set_older(DwsimFace *self, BSTR name, BSTR phase, VARIANT compounds,
                                BSTR calc_type, BSTR basis, VARIANT values) {
  (void)compounds, (void)calc_type;
  return set(self, name, phase, basis, values);
}

static ULONG WINAPI add_ref(DwsimFace *self) {
  return InterlockedIncrement(&self->owner->references);
}

static ULONG WINAPI drop_ref(DwsimFace *self) {
  DwsimStream *stream = self->owner;
  LONG left = InterlockedDecrement(&stream->references);
  if (left == 0) {
    release(stream->store);
    free(stream);
    InterlockedDecrement(&dwsim_counts.streams);
  }
  return left;
}

static HRESULT WINAPI query_interface(DwsimFace *self, REFIID iid, void **found) {
  DwsimStream *stream = self->owner;
  const struct {
    const GUID *iid;
    DwsimFace *face;
  } offered[] = {{&IID_IUnknown, &stream->compounds},
                 {&IID_IDispatch, &stream->compounds},
                 {&IID_ICapeThermoMaterial, &stream->material},
                 {&IID_ICapeThermoCompounds, &stream->compounds},
                 {&IID_ICapeThermoPhases, &stream->phases},
                 {&IID_ICapeThermoPropertyRoutine, &stream->properties},
                 {&IID_ICapeThermoEquilibriumRoutine, &stream->equilibrium},
                 {&IID_ICapeThermoMaterialContext, &stream->context},
                 {&IID_ICapeThermoMaterialObject, &stream->older}};
  *found = NULL;
  for (size_t i = 0; i < ARRAYSIZE(offered) && !*found; i++) {
    if (IsEqualIID(iid, offered[i].iid)) {
      *found = offered[i].face;
      add_ref(self);
    }
  }
  return *found ? S_OK : E_NOINTERFACE;
}

#define DISPATCH \
  { (void *)query_interface, (void *)add_ref, (void *)drop_ref, NEVER, NEVER, NEVER, NEVER }

static const struct ICapeThermoMaterialVtbl material_vtable = {
    .dispatch = DISPATCH,
    .CopyFromMaterial = (void *)copy_from,
    .CreateMaterial = (void *)create_material,
    .GetOverallProp = (void *)get_overall,
    .GetPresentPhases = (void *)get_present,
    .GetSinglePhaseProp = (void *)get,
    .GetTPFraction = (void *)get_state,
    .SetOverallProp = (void *)set_overall,
    .SetPresentPhases = (void *)set_present,
    .SetSinglePhaseProp = (void *)set};
static const struct ICapeThermoCompoundsVtbl compounds_vtable = {
    .dispatch = DISPATCH, .GetCompoundList = (void *)get_compounds};
static const struct ICapeThermoPhasesVtbl phases_vtable = {.dispatch = DISPATCH,
                                                           .GetPhaseInfo = (void *)get_phase_info,
                                                           .GetPhaseList = (void *)get_possible};
static const struct ICapeThermoPropertyRoutineVtbl properties_vtable = {
    .dispatch = DISPATCH, .CalcSinglePhaseProp = (void *)calculate};
static const struct ICapeThermoEquilibriumRoutineVtbl equilibrium_vtable = {
    .dispatch = DISPATCH, .CalcEquilibrium = (void *)flash};
static const struct ICapeThermoMaterialContextVtbl context_vtable = {
    .dispatch = DISPATCH, .SetMaterial = (void *)set_material};
static const struct ICapeThermoMaterialObjectVtbl older_vtable = {
    .dispatch = DISPATCH,
    .get_ComponentIds = (void *)get_ids,
    .GetProp = (void *)get_older,
    .SetProp = (void *)set_older};

DwsimStream *dwsim_new(Package *package) {
  DwsimStream *stream = malloc(sizeof *stream);
  EXPECT(stream);
  *stream = (DwsimStream){.material = {&material_vtable, stream},
                          .compounds = {&compounds_vtable, stream},
                          .phases = {&phases_vtable, stream},
                          .properties = {&properties_vtable, stream},
                          .equilibrium = {&equilibrium_vtable, stream},
                          .context = {&context_vtable, stream},
                          .older = {&older_vtable, stream},
                          .references = 1,
                          .package = package,
                          .store = material_new(NULL, &package->ids)};
  InterlockedIncrement(&dwsim_counts.streams);
  return stream;
}

IDispatch *dwsim_object(DwsimStream *stream) { return (IDispatch *)&stream->compounds; }

static void clear_phases(Material *store) {
  int kept = 0;
  for (int i = 0; i < store->property_count; i++) {
    Property each = store->properties[i];
    store->properties[i].values = EMPTY;
    if (is(each.phase, OVERALL)) {
      store->properties[kept++] = each;
    } else {
      VariantClear(&each.values);
    }
  }
  store->property_count = kept;
}

static VARIANT specification(const wchar_t *name) {
  return is(name, L"phaseFraction") ? TEXTS(name, L"Mole", L"Vapor") : TEXTS(name, NULL, OVERALL);
}

/* It skips derivatives and the last name, and swallows errors. */
static void ask_for_everything(DwsimStream *stream, const wchar_t *phase) {
  VARIANT list;
  MUST(stream->package->properties, GetSinglePhasePropList, &list);
  for (int i = 0; i < length_of(list, VT_BSTR) - 1; i++) {
    const wchar_t *name = ELEMENTS(list, BSTR)[i];
    if (!wcsstr(name, L".D")) {
      calculate(&stream->properties, TEXTS(name), text(phase));
    }
  }
  VariantClear(&list);
}

void dwsim_solve(DwsimStream *stream, const wchar_t *first, const wchar_t *second) {
  enum { SUMMED = 4 }; /* The first of BY_MASS. */
  Package *package = stream->package;
  clear_phases(stream->store);
  MUST(package->context, SetMaterial, dwsim_object(stream));
  must(flash(&stream->equilibrium, specification(first), specification(second),
             text(L"Unspecified")),
       package->equilibrium, "CalcEquilibrium");
  double molar_mass = dwsim_molar_mass(stream, OVERALL), sums[SUMMED] = {0};
  for (int k = 0; k < package->phases.count; k++) {
    const wchar_t *phase = package->phases.at[k];
    double share = dwsim_get(stream, phase, L"phaseFraction");
    if (share > 0) {
      ask_for_everything(stream, phase);
      share *= dwsim_molar_mass(stream, phase) / molar_mass;
      for (int i = 0; i < SUMMED; i++) {
        sums[i] += share * dwsim_get(stream, phase, BY_MASS[i]);
      }
    }
  }
  for (int i = 0; i < SUMMED; i++) {
    dwsim_set(stream, OVERALL, BY_MASS[i], sums[i]);
  }
  dwsim_set(stream, OVERALL, L"molecularWeight", molar_mass);
  free_temporaries();
}
