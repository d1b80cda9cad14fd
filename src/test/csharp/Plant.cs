namespace Host;

/// <summary>The dew-point plant of native/host/plant.c, which has its diagram.</summary>
sealed class Plant
{
    public const double SeparatorPressure = 45e5; // Pa

    const double FeedFlow = 1000; // mol/s
    const double FeedTemperature = 313.15, CooledTemperature = 298.15; // K
    const double FeedPressure = 80e5; // Pa
    const double PressureDrop = 0.5e5; // Pa, in the cooler and each side of the exchanger
    const double Effectiveness = 0.65; // The cold gas's rise in T, of the most possible
    const double Closure = 1e-9;
    const int MostPasses = 50;

    static readonly Dictionary<string, double> FractionByCasNumber = new()
    {
        ["7727-37-9"] = 0.015,
        ["124-38-9"] = 0.02,
        ["74-82-8"] = 0.85,
        ["74-84-0"] = 0.06,
        ["74-98-6"] = 0.03,
        ["75-28-5"] = 0.006,
        ["106-97-8"] = 0.01,
        ["78-78-4"] = 0.003,
        ["109-66-0"] = 0.003,
        ["110-54-3"] = 0.003,
    };

    readonly Package package;
    readonly State feed, cooled;
    readonly Loop loop;

    /// <summary>One pass. Its gap is the duty that the cold gas takes, less the guess.</summary>
    sealed record Loop(State Chilled, State ColdGas, State Condensate, State SalesGas, double Gap);

    /// <summary>Solves it.</summary>
    public Plant(Package package)
    {
        this.package = package;
        double[] z = FeedOf(package);
        feed = Flash(FeedFlow, z, FeedPressure, "temperature", FeedTemperature);
        cooled = Flash(FeedFlow, z, FeedPressure - PressureDrop, "temperature", CooledTemperature);
        loop = Converge();
    }

    /// <summary>What enters the valve.</summary>
    public State Chilled => loop.Chilled;

    public static double[] FeedOf(Package package) =>
        Array.ConvertAll(package.CompoundList().CasNumbers, cas => FractionByCasNumber[cas]);

    /// <summary>Every number of every stream.</summary>
    public IEnumerable<double> Numbers =>
        new[] { feed, cooled, loop.Chilled, loop.ColdGas, loop.Condensate, loop.SalesGas }
            .SelectMany(stream => stream.Numbers);

    public void Print()
    {
        double cooler = feed.Heat - cooled.Heat;
        double lost = feed.Heat - cooler - loop.SalesGas.Heat - loop.Condensate.Heat;
        Report.Print("plant", Numbers);
        Report.Print("cold gas", loop.ColdGas.Numbers);
        Report.Print("condensate", loop.Condensate.Numbers);
        Report.Print("sales gas", loop.SalesGas.Numbers);
        Report.Print("cooler's duty", cooler);
        Report.Print("mass balance", feed.MassImbalance(loop.SalesGas, loop.Condensate));
        Report.Print("energy balance", Math.Abs(lost / cooler));
    }

    /// <summary>The secant method on the exchanger's duty, from 1 kJ for each mole.</summary>
    Loop Converge()
    {
        double duty = 1e3 * FeedFlow, gap = Pass(duty).Gap, step = gap;
        for (int passes = 2; passes <= MostPasses; passes++)
        {
            Loop next = Pass(duty += step);
            if (Math.Abs(next.Gap) < Closure * duty)
            {
                return next;
            }
            step *= next.Gap / (gap - next.Gap);
            gap = next.Gap;
        }
        throw new ArithmeticException($"The recycle did not converge in {MostPasses} passes.");
    }

    Loop Pass(double duty)
    {
        State chilled = Flash(cooled.Flow, cooled.X, cooled.Pressure - PressureDrop,
            "enthalpy", cooled.Enthalpy - duty / cooled.Flow);
        var expanded = MaterialStream.Flash(
            package, chilled.X, SeparatorPressure, "enthalpy", chilled.Enthalpy);
        var coldGas = State.OfPhase(expanded, chilled.Flow, "Vapor");
        var condensate = State.OfPhase(expanded, chilled.Flow, "Liquid");
        double rise = Effectiveness * (cooled.Temperature - coldGas.Temperature);
        State salesGas = Flash(coldGas.Flow, coldGas.X, SeparatorPressure - PressureDrop,
            "temperature", coldGas.Temperature + rise);
        double gap = salesGas.Heat - coldGas.Heat - duty;
        return new Loop(chilled, coldGas, condensate, salesGas, gap);
    }

    State Flash(double flow, double[] x, double pressure, string property, double value) =>
        State.Of(MaterialStream.Flash(package, x, pressure, property, value), flow);
}
