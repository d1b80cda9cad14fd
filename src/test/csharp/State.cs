namespace Host;

/// <summary>What a stream carries, in mol/s, mole fractions, K, Pa and J/mol.</summary>
sealed record State(double Flow, double[] X, double Temperature, double Pressure, double Enthalpy)
{
    /// <summary>In W.</summary>
    public double Heat => Flow * Enthalpy;

    public double[] Numbers => [Flow, Temperature, Pressure, Enthalpy, .. X];

    /// <summary>The enthalpy is summed over the phases, so a balance tests a PH flash.</summary>
    public static State Of(MaterialStream stream, double flow)
    {
        stream.SetMaterial(stream);
        double enthalpy = stream.PresentPhases.Sum(phase => OfPhase(stream, 1, phase).Heat);
        return new State(
            flow, stream["fraction"], stream["temperature"][0], stream["pressure"][0], enthalpy);
    }

    /// <summary>One phase as a stream of its own. The package must be on the stream.</summary>
    public static State OfPhase(MaterialStream stream, double flow, string phase) =>
        new(flow * stream["phaseFraction", phase][0],
            stream["fraction", phase],
            stream["temperature", phase][0],
            stream["pressure", phase][0],
            stream.Calculate("enthalpy", phase));

    /// <summary>The largest error of any compound's balance, over its flow here.</summary>
    public double MassImbalance(params State[] products) =>
        X.Select((x, i) => Math.Abs(products.Sum(each => each.Flow * each.X[i]) / (Flow * x) - 1))
            .Aggregate(Math.Max); // Unlike Max(), this keeps a NaN.
}
