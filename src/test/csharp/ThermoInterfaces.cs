// CAPE-OPEN Thermo 1.1, as a host's interop assembly declares it. Members are in vtable order.
using System.Runtime.InteropServices;
using static System.Runtime.InteropServices.UnmanagedType;

namespace Host;

[ComImport, Guid("678C0AA2-7D66-11D2-A67D-00105A42887F")]
public interface ICapeThermoPropertyPackageManager
{
    object GetPropertyPackageList();
    [return: MarshalAs(IDispatch)] object GetPropertyPackage(string name);
}

[ComImport, Guid("678C0A9C-7D66-11D2-A67D-00105A42887F")]
public interface ICapeThermoMaterialContext
{
    void SetMaterial([MarshalAs(IDispatch)] object material);
    void UnsetMaterial();
}

[ComImport, Guid("678C0A9D-7D66-11D2-A67D-00105A42887F")]
public interface ICapeThermoCompounds
{
    object GetCompoundConstant(object properties, object? ids);
    void GetCompoundList(
        ref object? ids, ref object? formulae, ref object? names,
        ref object? boilingPoints, ref object? weights, ref object? casNumbers);
    object GetConstPropList();
    int GetNumCompounds();
    void GetPDependentProperty(object properties, double p, object? ids, ref object? values);
    object GetPDependentPropList();
    void GetTDependentProperty(object properties, double t, object? ids, ref object? values);
    object GetTDependentPropList();
}

[ComImport, Guid("678C0A9E-7D66-11D2-A67D-00105A42887F")]
public interface ICapeThermoPhases
{
    int GetNumPhases();
    object GetPhaseInfo(string phase, string attribute);
    void GetPhaseList(ref object? labels, ref object? states, ref object? keyCompounds);
}

[ComImport, Guid("678C0A9F-7D66-11D2-A67D-00105A42887F")]
public interface ICapeThermoPropertyRoutine
{
    void CalcAndGetLnPhi(
        string phase, double t, double p, object moles, int flags,
        ref object? lnPhi, ref object? byT, ref object? byP, ref object? byMoles);
    void CalcSinglePhaseProp(object properties, string phase);
    void CalcTwoPhaseProp(object properties, object phases);
    bool CheckSinglePhasePropSpec(string property, string phase);
    bool CheckTwoPhasePropSpec(string property, object phases);
    object GetSinglePhasePropList();
    object GetTwoPhasePropList();
}

[ComImport, Guid("678C0AA0-7D66-11D2-A67D-00105A42887F")]
public interface ICapeThermoEquilibriumRoutine
{
    void CalcEquilibrium(object first, object second, string solution);
    bool CheckEquilibriumSpec(object first, object second, string solution);
}

[ComImport, Guid("678C0A9B-7D66-11D2-A67D-00105A42887F")]
public interface ICapeThermoMaterial
{
    void ClearAllProps();
    void CopyFromMaterial([In, MarshalAs(IDispatch)] ref object source);
    [return: MarshalAs(IDispatch)] object CreateMaterial();
    void GetOverallProp(string property, string? basis, ref object? values);
    void GetOverallTPFraction(ref double t, ref double p, ref object? fractions);
    void GetPresentPhases(ref object? labels, ref object? status);
    void GetSinglePhaseProp(string property, string phase, string? basis, ref object? values);
    void GetTPFraction(string phase, ref double t, ref double p, ref object? fractions);
    void GetTwoPhaseProp(string property, object phases, string? basis, ref object? values);
    void SetOverallProp(string property, string? basis, object values);
    void SetPresentPhases(object labels, object status);
    void SetSinglePhaseProp(string property, string phase, string? basis, object values);
    void SetTwoPhaseProp(string property, object phases, string? basis, object values);
}
