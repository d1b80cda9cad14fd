using System.Collections.Concurrent;
using System.Runtime.InteropServices;

namespace Host;

/// <summary>
/// A material object's values. Like DWSIM's, it has no place for seven properties, and it asks the
/// package for its compounds whenever a value is read or written.
/// </summary>
[ComVisible(true), ClassInterface(ClassInterfaceType.None)]
public abstract class Material(Package package) : ICapeThermoMaterial
{
    public const string Overall = "Overall";

    const int ECapeLimitedImpl = unchecked((int)0x8004050A);
    const int ECapeThrmPropertyNotAvailable = unchecked((int)0x80040520); // As .NET hosts have it.

    static readonly HashSet<string> Refused = new(StringComparer.OrdinalIgnoreCase)
    {
        "compressibility", "activity", "logFugacity",
        "excessGibbsEnergy", "excessHelmholtzEnergy", "excessInternalEnergy", "excessVolume",
    };

    static int compoundLists;

    // By "phase/property", on the mole basis.
    readonly ConcurrentDictionary<string, double[]> held = new(StringComparer.OrdinalIgnoreCase);
    double[]? molarMasses;
    string[] phases = [];
    PhaseStatus[] statuses = [];

    enum PhaseStatus { Unknown, AtEquilibrium, Estimates }

    /// <summary>How often any material has called GetCompoundList to read or write.</summary>
    public static int CompoundLists => compoundLists;

    /// <summary>Whether reading and writing call GetCompoundList.</summary>
    public bool CallsBack { get; set; } = true;

    public IReadOnlyList<string> PresentPhases => phases;

    protected Package Package => package;

    public double[] this[string property, string phase = Overall]
    {
        get => held.TryGetValue($"{phase}/{property}", out double[]? values)
            ? values
            : throw new COMException($"{phase} has no {property}.", ECapeThrmPropertyNotAvailable);
        set => held[$"{phase}/{property}"] = value;
    }

    public abstract object CreateMaterial();

    public void ClearAllProps()
    {
        held.Clear();
        (phases, statuses) = ([], []);
    }

    public void CopyFromMaterial(ref object source)
    {
        var other = (Material)source;
        held.Clear();
        foreach ((string key, double[] values) in other.held)
        {
            held[key] = values;
        }
        (phases, statuses) = (other.phases, other.statuses);
    }

    public void GetPresentPhases(ref object? labels, ref object? status) =>
        (labels, status) = (phases, statuses);

    public void SetPresentPhases(object labels, object status) =>
        (phases, statuses) = ((string[])labels, [.. ((int[])status).Cast<PhaseStatus>()]);

    public void GetOverallProp(string property, string? basis, ref object? values) =>
        GetSinglePhaseProp(property, Overall, basis, ref values);

    public void SetOverallProp(string property, string? basis, object values) =>
        SetSinglePhaseProp(property, Overall, basis, values);

    public void GetOverallTPFraction(ref double t, ref double p, ref object? fractions) =>
        GetTPFraction(Overall, ref t, ref p, ref fractions);

    public void GetTPFraction(string phase, ref double t, ref double p, ref object? fractions)
    {
        (t, p) = (this["temperature", phase][0], this["pressure", phase][0]);
        GetSinglePhaseProp("fraction", phase, "mole", ref fractions);
    }

    public void GetSinglePhaseProp(string property, string phase, string? basis, ref object? values)
    {
        double factor = Factor(property, phase, basis);
        values = Array.ConvertAll(this[property, phase], value => value * factor);
    }

    public void SetSinglePhaseProp(string property, string phase, string? basis, object values)
    {
        double factor = Factor(property, phase, basis);
        this[property, phase] = Refused.Contains(property)
            ? throw new COMException($"A stream has no place for {property}.", ECapeLimitedImpl)
            : Array.ConvertAll((double[])values, value => value / factor);
    }

    public void GetTwoPhaseProp(string property, object pair, string? basis, ref object? values) =>
        GetSinglePhaseProp(property, string.Concat((string[])pair), basis, ref values);

    public void SetTwoPhaseProp(string property, object pair, string? basis, object values) =>
        SetSinglePhaseProp(property, string.Concat((string[])pair), basis, values);

    /// <summary>A value on the basis, over the value that is held.</summary>
    double Factor(string property, string phase, string? basis)
    {
        if (CallsBack)
        {
            Interlocked.Increment(ref compoundLists);
            package.CompoundList();
        }
        if (!"mass".Equals(basis, StringComparison.OrdinalIgnoreCase))
        {
            return 1;
        }
        molarMasses ??= package.CompoundList().MolarMasses;
        double molarMass = this["fraction", phase].Zip(molarMasses, (x, mass) => x * mass).Sum();
        return property switch
        {
            "enthalpy" or "entropy" => 1 / molarMass,
            "density" or "totalFlow" => molarMass,
            _ => throw new COMException($"{property} is kept by moles only.", ECapeLimitedImpl),
        };
    }
}
