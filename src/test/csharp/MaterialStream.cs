using System.Runtime.InteropServices;

namespace Host;

/// <summary>
/// A flowsheet's stream, which passes a unit's calls on to the package. Like DWSIM's, it does not
/// call SetMaterial first.
/// </summary>
[ComVisible(true), ClassInterface(ClassInterfaceType.None)]
public sealed class MaterialStream(Package package) : Material(package),
    ICapeThermoMaterialContext, ICapeThermoCompounds, ICapeThermoPhases,
    ICapeThermoPropertyRoutine, ICapeThermoEquilibriumRoutine
{
    /// <summary>Flashes at a pressure and one other value. The package stays on it.</summary>
    public static MaterialStream Flash(
        Package package, double[] fractions, double pressure, string property, double value)
    {
        string[] second = Specification(property);
        var stream = new MaterialStream(package)
        {
            ["fraction"] = fractions,
            ["pressure"] = [pressure],
            [property, second[2]] = [value],
        };
        string[] labels = package.PhaseLabels();
        stream.SetPresentPhases(labels, new int[labels.Length]);
        stream.SetMaterial(stream);
        stream.CalcEquilibrium(Specification("pressure"), second, "Unspecified");
        return stream;
    }

    /// <summary>A basis that does not apply is a null string.</summary>
    public static string[] Specification(string property) =>
        property == "phaseFraction" ? [property, "Mole", "Vapor"] : [property, null!, Overall];

    public double Calculate(string property, string phase)
    {
        CalcSinglePhaseProp(new[] { property }, phase);
        return this[property, phase][0];
    }

    public override object CreateMaterial() => new MaterialStream(Package);

    public void SetMaterial(object material) => Package.Context.SetMaterial(material);
    public void UnsetMaterial() => Package.Context.UnsetMaterial();

    public object GetCompoundConstant(object properties, object? ids) =>
        Package.Compounds.GetCompoundConstant(properties, ids);
    public void GetCompoundList(
        ref object? ids, ref object? formulae, ref object? names,
        ref object? boilingPoints, ref object? weights, ref object? casNumbers) =>
        Package.Compounds.GetCompoundList(
            ref ids, ref formulae, ref names, ref boilingPoints, ref weights, ref casNumbers);
    public object GetConstPropList() => Package.Compounds.GetConstPropList();
    public int GetNumCompounds() => Package.Compounds.GetNumCompounds();
    public void GetPDependentProperty(
        object properties, double p, object? ids, ref object? values) =>
        Package.Compounds.GetPDependentProperty(properties, p, ids, ref values);
    public object GetPDependentPropList() => Package.Compounds.GetPDependentPropList();
    public void GetTDependentProperty(
        object properties, double t, object? ids, ref object? values) =>
        Package.Compounds.GetTDependentProperty(properties, t, ids, ref values);
    public object GetTDependentPropList() => Package.Compounds.GetTDependentPropList();

    public int GetNumPhases() => Package.Phases.GetNumPhases();
    public object GetPhaseInfo(string phase, string attribute) =>
        Package.Phases.GetPhaseInfo(phase, attribute);
    public void GetPhaseList(ref object? labels, ref object? states, ref object? keyCompounds) =>
        Package.Phases.GetPhaseList(ref labels, ref states, ref keyCompounds);

    public void CalcAndGetLnPhi(
        string phase, double t, double p, object moles, int flags,
        ref object? lnPhi, ref object? byT, ref object? byP, ref object? byMoles) =>
        Package.Properties.CalcAndGetLnPhi(
            phase, t, p, moles, flags, ref lnPhi, ref byT, ref byP, ref byMoles);
    public void CalcSinglePhaseProp(object properties, string phase) =>
        Package.Properties.CalcSinglePhaseProp(properties, phase);
    public void CalcTwoPhaseProp(object properties, object phases) =>
        Package.Properties.CalcTwoPhaseProp(properties, phases);
    public bool CheckSinglePhasePropSpec(string property, string phase) =>
        Package.Properties.CheckSinglePhasePropSpec(property, phase);
    public bool CheckTwoPhasePropSpec(string property, object phases) =>
        Package.Properties.CheckTwoPhasePropSpec(property, phases);
    public object GetSinglePhasePropList() => Package.Properties.GetSinglePhasePropList();
    public object GetTwoPhasePropList() => Package.Properties.GetTwoPhasePropList();

    public void CalcEquilibrium(object first, object second, string solution) =>
        Package.Equilibrium.CalcEquilibrium(first, second, solution);
    public bool CheckEquilibriumSpec(object first, object second, string solution) =>
        Package.Equilibrium.CheckEquilibriumSpec(first, second, solution);
}
