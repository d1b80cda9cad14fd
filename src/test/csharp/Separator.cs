namespace Host;

/// <summary>Fugax's unit as the plant's valve and separator, on this host's streams.</summary>
static class Separator
{
    public static void Print(Package package, State chilled)
    {
        var unit = (ICapeUnit)Flowsheet.Create("Fugax.FlashSeparator");
        ((ICapeUtilities)unit).Initialize();
        var feed = MaterialStream.Flash(
            package, chilled.X, chilled.Pressure, "temperature", chilled.Temperature);
        feed["totalFlow"] = [chilled.Flow];
        MaterialStream vapor = new(package), liquid = new(package);
        Port(unit, "Feed 1").Connect(feed);
        Port(unit, "Vapor").Connect(vapor);
        Port(unit, "Liquid").Connect(liquid);
        Parameter(unit, "Pressure specification").Value = "Outlet pressure";
        Parameter(unit, "Outlet pressure").Value = Plant.SeparatorPressure;

        Report.Try("a port gives back its stream", () =>
            Port(unit, "Vapor").ConnectedObject == vapor);
        Report.Try("separator's temperature", () => Workers.Run(() =>
        {
            string message = "";
            if (!unit.Validate(ref message))
            {
                return message;
            }
            unit.Calculate();
            return Parameter(unit, "Calculated temperature").Value;
        }));
        Report.Try("separator's vapor", () => Product(vapor).Numbers);
        Report.Try("separator's liquid", () => Product(liquid).Numbers);
        ((ICapeUtilities)unit).Terminate();
    }

    static State Product(MaterialStream stream) => State.Of(stream, stream["totalFlow"][0]);

    static ICapeUnitPort Port(ICapeUnit unit, string name) =>
        (ICapeUnitPort)((ICapeCollection)unit.Ports).Item(name);

    static ICapeParameter Parameter(ICapeUnit unit, string name) =>
        (ICapeParameter)((ICapeCollection)((ICapeUtilities)unit).Parameters).Item(name);
}
