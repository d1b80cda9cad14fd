// Lets natural gas down through a valve. Install Fugax, and run this with: dotnet run
using System.Runtime.InteropServices;

Type managerClass = Type.GetTypeFromProgID("Fugax.PropertyPackageManager", throwOnError: true)!;
dynamic manager = Activator.CreateInstance(managerClass)!;
dynamic gas = manager.GetPropertyPackage("Natural gas");
// Moles of N2, CO2, methane, ethane, propane, iso- and n-butane, iso- and n-pentane, and n-hexane.
double[] feed = [1.5, 2, 85, 6, 3, 0.6, 1, 0.3, 0.3, 0.3];

dynamic inlet = gas.Flash("TP", 283.15, 90e5, feed);
dynamic outlet = gas.Flash("PH", 30e5, inlet.Value("enthalpy", "Overall"), feed);

Console.WriteLine($"Outlet temperature, K: {outlet.Value("temperature", "Overall")}");
foreach (string phase in outlet.Phases)
{
    Console.WriteLine($"{phase} fraction: {outlet.Value("phaseFraction", phase)}");
    Console.WriteLine($"{phase} density, mol/m3: {outlet.Value("density", phase)}");
    Console.WriteLine($"{phase} methane: {outlet.Values("fraction", phase)[2]}");
}

// A failure is an exception whose message gives the cause. This gas has no dew point at 200 bar.
try
{
    gas.Flash("PVF", 200e5, 1, feed);
}
catch (COMException failure)
{
    Console.WriteLine($"At 200 bar: {failure.Message}");
}
