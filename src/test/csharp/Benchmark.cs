using System.Diagnostics;

namespace Host;

/// <summary>Times a stream of a vapor and a liquid, calculated as DWSIM does it.</summary>
sealed class Benchmark(Package package)
{
    static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(5), Timed = TimeSpan.FromSeconds(3);

    readonly double[] feed = Plant.FeedOf(package);

    public void Print()
    {
        MaterialStream stream = NewStream();
        string[] phases = [.. stream.PresentPhases];
        List<Action> accepted = [], refused = [];
        foreach (string phase in phases)
        {
            foreach (string property in EveryProperty.Listed(stream))
            {
                (EveryProperty.Succeeds(stream, property, phase) ? accepted : refused)
                    .Add(() => EveryProperty.Succeeds(stream, property, phase));
            }
        }
        Action flash = () => stream = NewStream();
        Action[] lists = [.. phases.Select(_ => (Action)(() => stream.GetSinglePhasePropList()))];
        Action[] calls = [flash, .. lists, .. accepted, .. refused];

        // A busy machine interrupts nearly every stream but few of its calls, so both are timed.
        Time("A stream", () => Array.ForEach(calls, call => call()));
        double[] medians = Medians(calls);
        Line("A stream, by its calls' medians", medians.Sum());
        Line("  new material and flash", medians[0]);
        Line($"  {lists.Length} lists of properties", medians[1..(1 + lists.Length)].Sum());
        Line($"  {accepted.Count} properties", medians[(1 + lists.Length)..^refused.Count].Sum());
        Line($"  {refused.Count} refused properties", medians[^refused.Count..].Sum());
        int before = Material.CompoundLists;
        Array.ForEach(calls, call => call());
        Console.WriteLine($"  {Material.CompoundLists - before} calls back to GetCompoundList");

        Time("GetCompoundList", () => package.CompoundList());
        PrintEquilibrium(stream);
    }

    MaterialStream NewStream() => MaterialStream.Flash(package, feed, 40e5, "temperature", 250);

    void PrintEquilibrium(MaterialStream stream)
    {
        string[] labels = package.PhaseLabels();
        string[] first = MaterialStream.Specification("temperature");
        string[] second = MaterialStream.Specification("pressure");
        void Flash()
        {
            stream.SetPresentPhases(labels, new int[labels.Length]);
            stream.CalcEquilibrium(first, second, "Unspecified");
        }
        Time("CalcEquilibrium", Flash);
        stream.CallsBack = false;
        Time("  if the material does not call back", Flash);
    }

    static void Time(string name, Action call) => Line(name, Medians(call)[0]);

    static void Line(string name, double time) => Console.WriteLine($"{name,-38}{time,8:F3} ms");

    /// <summary>Each call's median time in ms, when all are made in turn.</summary>
    static double[] Medians(params Action[] calls)
    {
        Repeat(calls, WarmUp);
        return [.. Repeat(calls, Timed).Select(times => times.Order().ElementAt(times.Count / 2))];
    }

    static List<double>[] Repeat(Action[] calls, TimeSpan duration)
    {
        List<double>[] times = [.. calls.Select(_ => new List<double>())];
        for (var whole = Stopwatch.StartNew(); whole.Elapsed < duration;)
        {
            for (int k = 0; k < calls.Length; k++)
            {
                long start = Stopwatch.GetTimestamp();
                calls[k]();
                times[k].Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
            }
        }
        return times;
    }
}
