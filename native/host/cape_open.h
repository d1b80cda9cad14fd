/* The interfaces of CAPE-OPEN 1.1 that a host needs, as CO-LaN's type library gives them. */
#ifndef CAPE_OPEN_H
#define CAPE_OPEN_H

#define COBJMACROS
#include <ocidl.h>
#include <windows.h>

/* A dual interface: IDispatch's seven slots, then the ones that follow the macro. */
#define DUAL(name) \
  typedef struct { const struct name##Vtbl *lpVtbl; } name; \
  struct name##Vtbl
#define CALL(object, method, ...) (object)->lpVtbl->method(object, ##__VA_ARGS__)

static const GUID CATID_PropertyPackageManager =
    {0xCF51E383, 0x0110, 0x4ED8, {0xAC, 0xB7, 0xB5, 0x0C, 0xFD, 0xE6, 0x90, 0x8E}};

#define ECapeUnknownHR ((HRESULT)0x80040501)
#define ECapeInvalidArgumentHR ((HRESULT)0x80040506)
#define ECapeOutOfBoundsHR ((HRESULT)0x80040507)
#define ECapeNoImplHR ((HRESULT)0x80040509)
#define ECapeLimitedImplHR ((HRESULT)0x8004050A)
#define ECapeFailedInitialisationHR ((HRESULT)0x8004050F)
#define ECapeSolvingErrorHR ((HRESULT)0x80040510)
#define ECapeBadInvOrderHR ((HRESULT)0x80040511)
#define ECapeThrmPropertyNotAvailableHR ((HRESULT)0x8004051A)

enum {
  CAPE_UNKNOWNPHASESTATUS = 0,
  CAPE_ATEQUILIBRIUM = 1,
  CAPE_ESTIMATES = 2,
};
enum {
  CAPE_NO_CALCULATION = 0,
  CAPE_LOG_FUGACITY_COEFFICIENTS = 1,
  CAPE_T_DERIVATIVE = 2,
  CAPE_P_DERIVATIVE = 4,
  CAPE_MOLE_NUMBERS_DERIVATIVES = 8,
};

static const GUID IID_ICapeIdentification =
    {0x678C0990, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeIdentification) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_ComponentName)(ICapeIdentification *, BSTR *name);
  HRESULT(WINAPI *put_ComponentName)(ICapeIdentification *, BSTR name);
  HRESULT(WINAPI *get_ComponentDescription)(ICapeIdentification *, BSTR *desc);
  HRESULT(WINAPI *put_ComponentDescription)(ICapeIdentification *, BSTR desc);
};

static const GUID IID_ICapeUtilities =
    {0x678C0A9B, 0x0100, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeUtilities) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_parameters)(ICapeUtilities *, IDispatch **parameters);
  HRESULT(WINAPI *put_simulationContext)(ICapeUtilities *, IDispatch *context);
  HRESULT(WINAPI *Initialize)(ICapeUtilities *);
  HRESULT(WINAPI *Terminate)(ICapeUtilities *);
  HRESULT(WINAPI *Edit)(ICapeUtilities *);
};

static const GUID IID_ICapeThermoPropertyPackageManager =
    {0x678C0AA2, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoPropertyPackageManager) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *GetPropertyPackageList)(ICapeThermoPropertyPackageManager *,
      VARIANT *PackageNames);
  HRESULT(WINAPI *GetPropertyPackage)(ICapeThermoPropertyPackageManager *, BSTR PackageName,
      IDispatch **Package);
};

static const GUID IID_ICapeThermoMaterialContext =
    {0x678C0A9C, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoMaterialContext) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *SetMaterial)(ICapeThermoMaterialContext *, IDispatch *material);
  HRESULT(WINAPI *UnsetMaterial)(ICapeThermoMaterialContext *);
};

static const GUID IID_ICapeThermoCompounds =
    {0x678C0A9D, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoCompounds) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *GetCompoundConstant)(ICapeThermoCompounds *, VARIANT props, VARIANT compIds,
      VARIANT *propVals);
  HRESULT(WINAPI *GetCompoundList)(ICapeThermoCompounds *, VARIANT *compIds, VARIANT *formulae,
      VARIANT *names, VARIANT *boilTemps, VARIANT *molwts, VARIANT *casnos);
  HRESULT(WINAPI *GetConstPropList)(ICapeThermoCompounds *, VARIANT *props);
  HRESULT(WINAPI *GetNumCompounds)(ICapeThermoCompounds *, LONG *num);
  HRESULT(WINAPI *GetPDependentProperty)(ICapeThermoCompounds *, VARIANT props, double pressure,
      VARIANT compIds, VARIANT *propVals);
  HRESULT(WINAPI *GetPDependentPropList)(ICapeThermoCompounds *, VARIANT *props);
  HRESULT(WINAPI *GetTDependentProperty)(ICapeThermoCompounds *, VARIANT props, double temperature,
      VARIANT compIds, VARIANT *propVals);
  HRESULT(WINAPI *GetTDependentPropList)(ICapeThermoCompounds *, VARIANT *props);
};

static const GUID IID_ICapeThermoPhases =
    {0x678C0A9E, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoPhases) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *GetNumPhases)(ICapeThermoPhases *, LONG *num);
  HRESULT(WINAPI *GetPhaseInfo)(ICapeThermoPhases *, BSTR phaseLabel, BSTR phaseAttribute,
      VARIANT *value);
  HRESULT(WINAPI *GetPhaseList)(ICapeThermoPhases *, VARIANT *phaseLabels,
      VARIANT *stateOfAggregation, VARIANT *keyCompoundId);
};

static const GUID IID_ICapeThermoPropertyRoutine =
    {0x678C0A9F, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoPropertyRoutine) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *CalcAndGetLnPhi)(ICapeThermoPropertyRoutine *, BSTR phaseLabel,
      double temperature, double pressure, VARIANT moleNumbers, INT fFlags, VARIANT *lnPhi,
      VARIANT *lnPhiDT, VARIANT *lnPhiDP, VARIANT *lnPhiDn);
  HRESULT(WINAPI *CalcSinglePhaseProp)(ICapeThermoPropertyRoutine *, VARIANT props,
      BSTR phaseLabel);
  HRESULT(WINAPI *CalcTwoPhaseProp)(ICapeThermoPropertyRoutine *, VARIANT props,
      VARIANT phaseLabels);
  HRESULT(WINAPI *CheckSinglePhasePropSpec)(ICapeThermoPropertyRoutine *, BSTR property,
      BSTR phaseLabel, VARIANT_BOOL *valid);
  HRESULT(WINAPI *CheckTwoPhasePropSpec)(ICapeThermoPropertyRoutine *, BSTR property,
      VARIANT phaseLabels, VARIANT_BOOL *valid);
  HRESULT(WINAPI *GetSinglePhasePropList)(ICapeThermoPropertyRoutine *, VARIANT *props);
  HRESULT(WINAPI *GetTwoPhasePropList)(ICapeThermoPropertyRoutine *, VARIANT *props);
};

static const GUID IID_ICapeThermoEquilibriumRoutine =
    {0x678C0AA0, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoEquilibriumRoutine) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *CalcEquilibrium)(ICapeThermoEquilibriumRoutine *, VARIANT specification1,
      VARIANT specification2, BSTR solutionType);
  HRESULT(WINAPI *CheckEquilibriumSpec)(ICapeThermoEquilibriumRoutine *, VARIANT specification1,
      VARIANT specification2, BSTR solutionType, VARIANT_BOOL *isSupported);
};

static const GUID IID_ICapeThermoUniversalConstant =
    {0x678C0AA1, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoUniversalConstant) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *GetUniversalConstant)(ICapeThermoUniversalConstant *, BSTR constantId,
      VARIANT *constantValue);
  HRESULT(WINAPI *GetUniversalConstantList)(ICapeThermoUniversalConstant *, VARIANT *constantId);
};

static const GUID IID_ICapeThermoMaterial =
    {0x678C0A9B, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ICapeThermoMaterial) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *ClearAllProps)(ICapeThermoMaterial *);
  HRESULT(WINAPI *CopyFromMaterial)(ICapeThermoMaterial *, IDispatch **source);
  HRESULT(WINAPI *CreateMaterial)(ICapeThermoMaterial *, IDispatch **materialObject);
  HRESULT(WINAPI *GetOverallProp)(ICapeThermoMaterial *, BSTR property, BSTR basis,
      VARIANT *results);
  HRESULT(WINAPI *GetOverallTPFraction)(ICapeThermoMaterial *, double *temperature,
      double *pressure, VARIANT *composition);
  HRESULT(WINAPI *GetPresentPhases)(ICapeThermoMaterial *, VARIANT *phaseLabels,
      VARIANT *phaseStatus);
  HRESULT(WINAPI *GetSinglePhaseProp)(ICapeThermoMaterial *, BSTR property, BSTR phaseLabel,
      BSTR basis, VARIANT *results);
  HRESULT(WINAPI *GetTPFraction)(ICapeThermoMaterial *, BSTR phaseLabel, double *temperature,
      double *pressure, VARIANT *composition);
  HRESULT(WINAPI *GetTwoPhaseProp)(ICapeThermoMaterial *, BSTR property, VARIANT phaseLabels,
      BSTR basis, VARIANT *results);
  HRESULT(WINAPI *SetOverallProp)(ICapeThermoMaterial *, BSTR property, BSTR basis, VARIANT values);
  HRESULT(WINAPI *SetPresentPhases)(ICapeThermoMaterial *, VARIANT phaseLabels,
      VARIANT phaseStatus);
  HRESULT(WINAPI *SetSinglePhaseProp)(ICapeThermoMaterial *, BSTR property, BSTR phaseLabel,
      BSTR basis, VARIANT values);
  HRESULT(WINAPI *SetTwoPhaseProp)(ICapeThermoMaterial *, BSTR property, VARIANT phaseLabels,
      BSTR basis, VARIANT values);
};

static const GUID IID_ECapeRoot =
    {0x678C0B10, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ECapeRoot) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_name)(ECapeRoot *, BSTR *name);
};

static const GUID IID_ECapeUser =
    {0x678C0B11, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ECapeUser) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_code)(ECapeUser *, LONG *code);
  HRESULT(WINAPI *get_description)(ECapeUser *, BSTR *description);
  HRESULT(WINAPI *get_scope)(ECapeUser *, BSTR *scope);
  HRESULT(WINAPI *get_interfaceName)(ECapeUser *, BSTR *interfaceName);
  HRESULT(WINAPI *get_operation)(ECapeUser *, BSTR *operation);
  HRESULT(WINAPI *get_moreInfo)(ECapeUser *, BSTR *moreInfo);
};

static const GUID IID_ECapeUnknown =
    {0x678C0B12, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};

static const GUID IID_ECapeInvalidArgument =
    {0x678C0B17, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};

static const GUID IID_ECapeOutOfBounds =
    {0x678C0B18, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};

static const GUID IID_ECapeNoImpl =
    {0x678C0B1A, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};

static const GUID IID_ECapeLimitedImpl =
    {0x678C0B1B, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};

static const GUID IID_ECapeFailedInitialisation =
    {0x678C0B20, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};

static const GUID IID_ECapeSolvingError =
    {0x678C0B21, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};

static const GUID IID_ECapeBadInvOrder =
    {0x678C0B22, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};
DUAL(ECapeBadInvOrder) {
  IDispatchVtbl dispatch;
  HRESULT(WINAPI *get_requestedOperation)(ECapeBadInvOrder *, BSTR *requestedOperation);
};

static const GUID IID_ECapeThrmPropertyNotAvailable =
    {0x678C09B6, 0x7D66, 0x11D2, {0xA6, 0x7D, 0x00, 0x10, 0x5A, 0x42, 0x88, 0x7F}};

#endif
