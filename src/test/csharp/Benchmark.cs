using System.Diagnostics;

namespace Host;

/// <summary>Times a stream of a vapor and a liquid, calculated as DWSIM does it.</summary>
static class Benchmark
{
    const double Pressure = 40e5, Temperature = 250; // Pa, K
    static readonly TimeSpan WarmUp = TimeSpan.FromSeconds(5), Timed = TimeSpan.FromSeconds(3);

    public static void Print(Package package)
    {
        double[] feed = Plant.FeedOf(package);
        Time("Stream", () =>
        {
            var stream = MaterialStream.Flash(package, feed, Pressure, "temperature", Temperature);
            foreach (string phase in stream.PresentPhases)
            {
                EveryProperty.Calculate(stream, phase);
            }
        });
        Time("GetCompoundList", () => package.CompoundList());

        var stream = MaterialStream.Flash(package, feed, Pressure, "temperature", Temperature);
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
        Time("CalcEquilibrium, plain material", Flash);
    }

    static void Time(string name, Action call)
    {
        Repeat(call, WarmUp);
        int lists = Material.CompoundLists;
        List<double> times = Repeat(call, Timed);
        times.Sort();
        Console.WriteLine(
            $"{name,-32} median {times[times.Count / 2],7:F3} ms, least {times[0],7:F3} ms, "
            + $"{(Material.CompoundLists - lists) / times.Count} calls back to GetCompoundList");
    }

    /// <summary>Each call's time in ms.</summary>
    static List<double> Repeat(Action call, TimeSpan duration)
    {
        List<double> times = [];
        for (var whole = Stopwatch.StartNew(); whole.Elapsed < duration;)
        {
            long start = Stopwatch.GetTimestamp();
            call();
            times.Add(Stopwatch.GetElapsedTime(start).TotalMilliseconds);
        }
        return times;
    }
}
