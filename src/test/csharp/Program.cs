using System.Runtime.InteropServices;

namespace Host;

/// <summary>A simulator on .NET. Its first thread is a window's, and workers solve.</summary>
static class Program
{
    const string PackageName = "Pipeline gas";
    const int PlantsAtOnce = 4;

    [STAThread]
    static int Main(string[] arguments)
    {
        // UTF-8, whatever the console's code page.
        Console.SetOut(new StreamWriter(Console.OpenStandardOutput()) { AutoFlush = true });
        switch (arguments)
        {
            case ["save", string file]:
                SolveAndSave(file);
                break;
            case ["open", string file]:
                Report.Print("packages", Flowsheet.NewManager().GetPropertyPackageList());
                Solve(Flowsheet.Open(file));
                break;
            case ["benchmark"]:
                new Benchmark(new Flowsheet(PackageName).Package).Print();
                break;
            default:
                Console.Error.WriteLine("Usage: Host save FILE | open FILE | benchmark");
                return 2;
        }
        Report.Print("jvm.dll", GetModuleHandleW("jvm.dll") != 0);
        return 0;
    }

    static void SolveAndSave(string file)
    {
        var flowsheet = new Flowsheet(PackageName);
        Report.Print("apartments", new[] { Apartment(), Workers.Run(Apartment) });
        Plant plant = Solve(flowsheet);
        flowsheet.Save(file);

        Plant[] plants = Workers.AtOnce<Plant>(
            [.. Enumerable.Range(0, PlantsAtOnce).Select(_ => Solver(flowsheet.NewPackage()))]);
        for (int k = 0; k < plants.Length; k++)
        {
            Report.Print($"plant {k + 1} at once", plants[k].Numbers);
        }
        Separator.Print(flowsheet.Package, plant.Chilled);
        new Conduct(flowsheet).Print();
    }

    static Plant Solve(Flowsheet flowsheet)
    {
        Plant plant = Workers.Run(Solver(flowsheet.Package));
        plant.Print();
        return plant;
    }

    static Func<Plant> Solver(Package package) => () => new Plant(package);

    static ApartmentState Apartment() => Thread.CurrentThread.GetApartmentState();

    [DllImport("kernel32", CharSet = CharSet.Unicode)]
    static extern nint GetModuleHandleW(string name);
}
