namespace Host;

/// <summary>A manager and one of its packages, made, saved and opened in DWSIM's order.</summary>
sealed class Flowsheet
{
    readonly ICapeThermoPropertyPackageManager manager = NewManager();
    readonly string name;

    public Package Package { get; }

    public Flowsheet(string packageName)
    {
        name = packageName;
        ((ICapeUtilities)manager).Initialize();
        Package = NewPackage();
    }

    Flowsheet(Stream file)
    {
        name = new BinaryReader(file).ReadString();
        Load(manager, file);
        Package = new Package(manager.GetPropertyPackage(name));
        Load(Package.Component, file);
    }

    public static object Create(string progId) =>
        Activator.CreateInstance(Type.GetTypeFromProgID(progId, throwOnError: true)!)!;

    public static ICapeThermoPropertyPackageManager NewManager() =>
        (ICapeThermoPropertyPackageManager)Create("Fugax.PropertyPackageManager");

    public Package NewPackage()
    {
        object component = manager.GetPropertyPackage(name);
        ((ICapeUtilities)component).Initialize();
        return new Package(component);
    }

    public void Save(string path)
    {
        using FileStream file = File.Create(path);
        new BinaryWriter(file).Write(name);
        ((IPersistStream)manager).Save(new ComStream(file), clearDirty: true);
        ((IPersistStream)Package.Component).Save(new ComStream(file), clearDirty: true);
    }

    public static Flowsheet Open(string path)
    {
        using FileStream file = File.OpenRead(path);
        return new Flowsheet(file);
    }

    static void Load(object component, Stream file)
    {
        ((IPersistStream)component).Load(new ComStream(file));
        ((ICapeUtilities)component).Initialize();
    }
}
