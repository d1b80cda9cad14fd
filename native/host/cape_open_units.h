/* The interfaces of Thermo 1.0 and of unit operations, as CO-LaN's type library gives them. */
#ifndef CAPE_OPEN_UNITS_H
#define CAPE_OPEN_UNITS_H

#include "cape_open.h"

static const GUID CATID_ThermoSystem10 =
    {0x678C09A3, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
static const GUID CATID_UnitOperation =
    {0x678C09A5, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};

#define ECapePersistenceHR ((HRESULT)0x80040513)

enum { CAPE_REAL = 0, CAPE_INT = 1, CAPE_OPTION = 2, CAPE_BOOLEAN = 3, CAPE_ARRAY = 4 };
enum { CAPE_INPUT = 0, CAPE_OUTPUT = 1, CAPE_INPUT_OUTPUT = 2 };
enum { CAPE_NOT_VALIDATED = 0, CAPE_INVALID = 1, CAPE_VALID = 2 };
enum { CAPE_MATERIAL = 0, CAPE_ENERGY = 1, CAPE_INFORMATION = 2, CAPE_ANY = 3 };
enum { CAPE_INLET = 0, CAPE_OUTLET = 1, CAPE_INLET_OUTLET = 2 };

static const GUID IID_ICapeThermoSystem =
    {0x678C0995, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoSystem) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *GetPropertyPackages)(ICapeThermoSystem *, VARIANT *propPackageList);
  HRESULT(WINAPI *ResolvePropertyPackage)(ICapeThermoSystem *, BSTR propertyPackage,
      IDispatch **propPackObject);
};

static const GUID IID_ICapeThermoPropertyPackage =
    {0x678C0996, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoPropertyPackage) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *GetPhaseList)(ICapeThermoPropertyPackage *, VARIANT *phases);
  HRESULT(WINAPI *GetComponentList)(ICapeThermoPropertyPackage *, VARIANT *compIds,
      VARIANT *formulae, VARIANT *name, VARIANT *boilTemps, VARIANT *molwt, VARIANT *casno);
  HRESULT(WINAPI *GetUniversalConstant)(ICapeThermoPropertyPackage *, IDispatch *materialObject,
      VARIANT props, VARIANT *propVals);
  HRESULT(WINAPI *GetComponentConstant)(ICapeThermoPropertyPackage *, IDispatch *materialObject,
      VARIANT props, VARIANT *propVals);
  HRESULT(WINAPI *CalcProp)(ICapeThermoPropertyPackage *, IDispatch *materialObject, VARIANT props,
      VARIANT phases, BSTR calcType);
  HRESULT(WINAPI *CalcEquilibrium)(ICapeThermoPropertyPackage *, IDispatch *materialObject,
      BSTR flashType, VARIANT props);
  HRESULT(WINAPI *PropCheck)(ICapeThermoPropertyPackage *, IDispatch *materialObject, VARIANT props,
      VARIANT *valid);
  HRESULT(WINAPI *ValidityCheck)(ICapeThermoPropertyPackage *, IDispatch *materialObject,
      VARIANT props, VARIANT *valid);
  HRESULT(WINAPI *GetPropList)(ICapeThermoPropertyPackage *, VARIANT *props);
};

static const GUID IID_ICapeThermoMaterialObject =
    {0x678C0994, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoMaterialObject) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_ComponentIds)(ICapeThermoMaterialObject *, VARIANT *compIds);
  HRESULT(WINAPI *get_PhaseIds)(ICapeThermoMaterialObject *, VARIANT *PhaseIds);
  HRESULT(WINAPI *GetUniversalConstant)(ICapeThermoMaterialObject *, VARIANT props,
      VARIANT *propVals);
  HRESULT(WINAPI *GetComponentConstant)(ICapeThermoMaterialObject *, VARIANT props, VARIANT compIds,
      VARIANT *propVals);
  HRESULT(WINAPI *CalcProp)(ICapeThermoMaterialObject *, VARIANT props, VARIANT phases,
      BSTR calcType);
  HRESULT(WINAPI *GetProp)(ICapeThermoMaterialObject *, BSTR property, BSTR phase, VARIANT compIds,
      BSTR calcType, BSTR basis, VARIANT *results);
  HRESULT(WINAPI *SetProp)(ICapeThermoMaterialObject *, BSTR property, BSTR phase, VARIANT compIds,
      BSTR calcType, BSTR basis, VARIANT values);
  HRESULT(WINAPI *CalcEquilibrium)(ICapeThermoMaterialObject *, BSTR flashType, VARIANT props);
  HRESULT(WINAPI *SetIndependentVar)(ICapeThermoMaterialObject *, VARIANT indVars, VARIANT values);
  HRESULT(WINAPI *GetIndependentVar)(ICapeThermoMaterialObject *, VARIANT indVars, VARIANT *values);
  HRESULT(WINAPI *PropCheck)(ICapeThermoMaterialObject *, VARIANT props, VARIANT *valid);
  HRESULT(WINAPI *AvailableProps)(ICapeThermoMaterialObject *, VARIANT *props);
  HRESULT(WINAPI *RemoveResults)(ICapeThermoMaterialObject *, VARIANT props);
  HRESULT(WINAPI *CreateMaterialObject)(ICapeThermoMaterialObject *, IDispatch **materialObject);
  HRESULT(WINAPI *Duplicate)(ICapeThermoMaterialObject *, IDispatch **clone);
  HRESULT(WINAPI *ValidityCheck)(ICapeThermoMaterialObject *, VARIANT props, VARIANT *relList);
  HRESULT(WINAPI *GetPropList)(ICapeThermoMaterialObject *, VARIANT *props);
  HRESULT(WINAPI *GetNumComponents)(ICapeThermoMaterialObject *, LONG *numComp);
};

static const GUID IID_ICapeCollection =
    {0x678C099A, 0x0093, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeCollection) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *Item)(ICapeCollection *, VARIANT id, IDispatch **Item);
  HRESULT(WINAPI *Count)(ICapeCollection *, LONG *itemsCount);
};

static const GUID IID_ICapeParameter =
    {0x678C09A0, 0x0093, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeParameter) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_Specification)(ICapeParameter *, IDispatch **spec);
  HRESULT(WINAPI *get_value)(ICapeParameter *, VARIANT *value);
  HRESULT(WINAPI *put_value)(ICapeParameter *, VARIANT value);
  HRESULT(WINAPI *get_ValStatus)(ICapeParameter *, LONG *ValStatus);
  HRESULT(WINAPI *get_Mode)(ICapeParameter *, LONG *Mode);
  HRESULT(WINAPI *put_Mode)(ICapeParameter *, LONG Mode);
  HRESULT(WINAPI *Validate)(ICapeParameter *, BSTR *message, VARIANT_BOOL *isOK);
  HRESULT(WINAPI *Reset)(ICapeParameter *);
};

static const GUID IID_ICapeParameterSpec =
    {0x678C099C, 0x0093, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeParameterSpec) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_Type)(ICapeParameterSpec *, LONG *Type);
  HRESULT(WINAPI *get_Dimensionality)(ICapeParameterSpec *, VARIANT *dim);
};

static const GUID IID_ICapeRealParameterSpec =
    {0x678C099D, 0x0093, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeRealParameterSpec) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_DefaultValue)(ICapeRealParameterSpec *, double *DefaultValue);
  HRESULT(WINAPI *get_LowerBound)(ICapeRealParameterSpec *, double *lBound);
  HRESULT(WINAPI *get_UpperBound)(ICapeRealParameterSpec *, double *uBound);
  HRESULT(WINAPI *Validate)(ICapeRealParameterSpec *, double value, BSTR *message,
      VARIANT_BOOL *isOK);
};

static const GUID IID_ICapeOptionParameterSpec =
    {0x678C099F, 0x0093, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeOptionParameterSpec) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_DefaultValue)(ICapeOptionParameterSpec *, BSTR *DefaultValue);
  HRESULT(WINAPI *get_OptionList)(ICapeOptionParameterSpec *, VARIANT *optionNames);
  HRESULT(WINAPI *get_RestrictedToList)(ICapeOptionParameterSpec *, VARIANT_BOOL *restricted);
  HRESULT(WINAPI *Validate)(ICapeOptionParameterSpec *, BSTR value, BSTR *message,
      VARIANT_BOOL *isOK);
};

static const GUID IID_ICapeDiagnostic =
    {0x678C0A9D, 0x0100, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeDiagnostic) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *PopUpMessage)(ICapeDiagnostic *, BSTR message);
  HRESULT(WINAPI *LogMessage)(ICapeDiagnostic *, BSTR message);
};

static const GUID IID_ICapeUnit =
    {0x678C0998, 0x0100, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeUnit) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_ports)(ICapeUnit *, IDispatch **ports);
  HRESULT(WINAPI *get_ValStatus)(ICapeUnit *, LONG *ValStatus);
  HRESULT(WINAPI *Calculate)(ICapeUnit *);
  HRESULT(WINAPI *Validate)(ICapeUnit *, BSTR *message, VARIANT_BOOL *isValid);
};

static const GUID IID_ICapeUnitPort =
    {0x678C0999, 0x0093, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeUnitPort) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_portType)(ICapeUnitPort *, LONG *portType);
  HRESULT(WINAPI *get_direction)(ICapeUnitPort *, LONG *portDirection);
  HRESULT(WINAPI *get_connectedObject)(ICapeUnitPort *, IDispatch **connectedObject);
  HRESULT(WINAPI *Connect)(ICapeUnitPort *, IDispatch *objectToConnect);
  HRESULT(WINAPI *Disconnect)(ICapeUnitPort *);
};

static const GUID IID_ICapeUnitReport =
    {0x678C099B, 0x0093, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeUnitReport) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_reports)(ICapeUnitReport *, VARIANT *reports);
  HRESULT(WINAPI *get_selectedReport)(ICapeUnitReport *, BSTR *report);
  HRESULT(WINAPI *put_selectedReport)(ICapeUnitReport *, BSTR report);
  HRESULT(WINAPI *ProduceReport)(ICapeUnitReport *, BSTR *message);
};

static const GUID IID_ECapePersistence =
    {0x678C0B24, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};

#endif
