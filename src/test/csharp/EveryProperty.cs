using System.Runtime.InteropServices;

namespace Host;

/// <summary>What DWSIM asks of each phase after a flash.</summary>
static class EveryProperty
{
    /// <summary>The package's list, without the derivatives.</summary>
    public static IEnumerable<string> Listed(MaterialStream stream) =>
        ((string[])stream.GetSinglePhasePropList()).Where(property => !property.Contains(".D"));

    public static List<string> Failing(MaterialStream stream, string phase) =>
        [.. Listed(stream).Where(property => !Succeeds(stream, property, phase))];

    public static bool Succeeds(MaterialStream stream, string property, string phase)
    {
        try
        {
            stream.Calculate(property, phase);
            return true;
        }
        catch (COMException)
        {
            return false;
        }
    }
}
