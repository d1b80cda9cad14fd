using System.Collections;

namespace Host;

/// <summary>Prints "name: value" lines for ClientsIT. A number keeps all its bits.</summary>
static class Report
{
    public static void Print(string name, object? value) =>
        Console.WriteLine($"{name}: {Text(value).ReplaceLineEndings(" ")}");

    /// <summary>An exception becomes the value, so that it hides no later line.</summary>
    public static void Try(string name, Func<object?> call)
    {
        try
        {
            Print(name, call());
        }
        catch (Exception failure)
        {
            Print(name, $"{failure.GetType().Name} {failure.HResult:X8} {failure.Message}");
        }
    }

    static string Text(object? value) => value is IEnumerable items and not string
        ? string.Join(" ", items.Cast<object?>().Select(Text))
        : $"{value}";
}
