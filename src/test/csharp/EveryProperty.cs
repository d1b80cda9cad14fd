using System.Runtime.InteropServices;

namespace Host;

/// <summary>What DWSIM asks of each phase after a flash.</summary>
static class EveryProperty
{
    /// <summary>Asks for each listed property but the derivatives. Gives those that fail.</summary>
    public static List<string> Calculate(MaterialStream stream, string phase)
    {
        List<string> failed = [];
        foreach (string property in (string[])stream.GetSinglePhasePropList())
        {
            try
            {
                if (!property.Contains(".D"))
                {
                    stream.Calculate(property, phase);
                }
            }
            catch (COMException)
            {
                failed.Add(property);
            }
        }
        return failed;
    }
}
