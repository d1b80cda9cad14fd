// What components and unit operations share. An interface ends at the last member that is called.
using System.Runtime.InteropServices;
using System.Runtime.InteropServices.ComTypes;
using static System.Runtime.InteropServices.UnmanagedType;

namespace Host;

[ComImport, Guid("678C0A9B-0100-11D2-A67D-00105A42887F")]
public interface ICapeUtilities
{
    object Parameters { [return: MarshalAs(IDispatch)] get; }
    object SimulationContext { [param: MarshalAs(IDispatch)] set; }
    void Initialize();
    void Terminate();
}

[ComImport, Guid("678C0B11-7D66-11D2-A67D-00105A42887F")]
public interface ECapeUser
{
    int Code { get; }
    string Description { get; }
}

[ComImport, Guid("678C0998-0100-11D2-A67D-00105A42887F")]
public interface ICapeUnit
{
    object Ports { [return: MarshalAs(IDispatch)] get; }
    int ValStatus { get; }
    void Calculate();
    bool Validate(ref string message);
}

[ComImport, Guid("678C0999-0093-11D2-A67D-00105A42887F")]
public interface ICapeUnitPort
{
    int PortType { get; }
    int Direction { get; }
    object ConnectedObject { [return: MarshalAs(IDispatch)] get; }
    void Connect([MarshalAs(IDispatch)] object stream);
}

[ComImport, Guid("678C099A-0093-11D2-A67D-00105A42887F")]
public interface ICapeCollection
{
    [return: MarshalAs(IDispatch)] object Item(object id);
}

[ComImport, Guid("678C09A0-0093-11D2-A67D-00105A42887F")]
public interface ICapeParameter
{
    object Specification { [return: MarshalAs(IDispatch)] get; }
    object Value { get; set; }
}

[ComImport, Guid("00000109-0000-0000-C000-000000000046")]
[InterfaceType(ComInterfaceType.InterfaceIsIUnknown)]
public interface IPersistStream
{
    void GetClassID(out Guid id);
    [PreserveSig] int IsDirty();
    void Load(IStream stream);
    void Save(IStream stream, [MarshalAs(Bool)] bool clearDirty);
}
