namespace Host;

/// <summary>A component's property package, by each of its interfaces.</summary>
public sealed class Package(object component)
{
    public object Component => component;
    public ICapeThermoMaterialContext Context => (ICapeThermoMaterialContext)component;
    public ICapeThermoCompounds Compounds => (ICapeThermoCompounds)component;
    public ICapeThermoPhases Phases => (ICapeThermoPhases)component;
    public ICapeThermoPropertyRoutine Properties => (ICapeThermoPropertyRoutine)component;
    public ICapeThermoEquilibriumRoutine Equilibrium => (ICapeThermoEquilibriumRoutine)component;

    /// <summary>Each compound's molar mass in kg/mol, and its CAS number.</summary>
    public (double[] MolarMasses, string[] CasNumbers) CompoundList()
    {
        object? ids = null, formulae = null, names = null, boiling = null, mass = null, cas = null;
        Compounds.GetCompoundList(ref ids, ref formulae, ref names, ref boiling, ref mass, ref cas);
        return (Array.ConvertAll((double[])mass!, grams => grams / 1000), (string[])cas!);
    }

    public string[] PhaseLabels()
    {
        object? labels = null, states = null, keyCompounds = null;
        Phases.GetPhaseList(ref labels, ref states, ref keyCompounds);
        return (string[])labels!;
    }
}
