namespace Host;

/// <summary>What .NET's marshaller, exceptions, threads and collector make of a package.</summary>
sealed class Conduct(Flowsheet flowsheet)
{
    readonly Package package = flowsheet.Package;
    readonly double[] feed = Plant.FeedOf(flowsheet.Package);

    public void Print()
    {
        PrintValues();
        PrintFailures();
        PrintThreads();
        Report.Try("material is held, then let go", MaterialLifetime);
    }

    /// <summary>A vapor and a liquid.</summary>
    MaterialStream Split() => MaterialStream.Flash(package, feed, 40e5, "temperature", 250);

    void PrintValues()
    {
        Report.Try("TP", () => Split()["phaseFraction", "Vapor"]);
        Report.Try("PVF", () =>
            MaterialStream.Flash(package, feed, 40e5, "phaseFraction", 1)["temperature"]);
        Report.Try("lnPhi into variants that hold old values", () =>
        {
            object? lnPhi = new[] { "old" }, byT = 1.0, byP = "old", byMoles = null;
            package.Properties.CalcAndGetLnPhi(
                "Vapor", 300, 20e5, feed, 15, ref lnPhi, ref byT, ref byP, ref byMoles);
            return new[] { (double[])lnPhi!, (double[])byT!, (double[])byP!, (double[])byMoles! };
        });
        Report.Try("booleans", () => new[] { "density", "colour" }
            .Select(name => package.Properties.CheckSinglePhasePropSpec(name, "Vapor")));
        Report.Try("constants of mixed types", () =>
            ((object[])package.Compounds.GetCompoundConstant(
                new[] { "casRegistryNumber", "criticalTemperature" }, new[] { "methane" }))
            .Select(value => $"{value.GetType().Name} {value}"));
        Report.Try("listed properties that fail", () =>
            EveryProperty.Failing(Split(), "Liquid").Order(StringComparer.Ordinal));
    }

    void PrintFailures()
    {
        Report.Try("no bubble point", () =>
            MaterialStream.Flash(package, feed, 500e5, "phaseFraction", 0));
        Report.Try("its ECapeUser", () => ((ECapeUser)package.Component).Description);
        Report.Try("no bubble point on a worker", () => Workers.Run(() =>
            MaterialStream.Flash(package, feed, 500e5, "phaseFraction", 0)));
        Report.Try("no such package", () =>
            Flowsheet.NewManager().GetPropertyPackage("Étude 物性"));
        // Both runtimes catch access violations, and each must leave the other's alone.
        Report.Try("the host's own null", () => Environment.GetEnvironmentVariable("?")!.Length);
    }

    void PrintThreads()
    {
        Report.Try("marshalled package", () =>
            Workers.Marshalled(package.Compounds, there => there.GetNumCompounds()));
        Report.Try("marshalled manager", () =>
            Workers.Marshalled(Flowsheet.NewManager(), there => there.GetPropertyPackageList()));
        Report.Try("phases in turn", () => DensityJobs().Select(job => job()));
        Report.Try("phases at once", () => Workers.AtOnce(DensityJobs()));
    }

    /// <summary>DWSIM calculates the phases of one stream on several threads.</summary>
    Func<HashSet<double>>[] DensityJobs()
    {
        MaterialStream stream = Split();
        Func<HashSet<double>> Job(string phase) =>
            () => [.. Enumerable.Range(0, 100).Select(_ => stream.Calculate("density", phase))];
        return [.. stream.PresentPhases.Select(Job)];
    }

    bool[] MaterialLifetime()
    {
        // On a thread of its own, so that no frame of this one refers to the material.
        WeakReference material = Workers.Run(() => new WeakReference(Split()));
        GC.Collect();
        bool held = material.IsAlive;
        package.Context.UnsetMaterial();
        GC.Collect();
        return [held, !material.IsAlive];
    }
}
