using System.Runtime.InteropServices;

namespace Host;

/// <summary>Threads of the multithreaded apartment, for objects of the window's thread.</summary>
static class Workers
{
    public static T Run<T>(Func<T> job) => AtOnce([job])[0];

    /// <summary>Each job has a thread of its own, and all start together.</summary>
    public static T[] AtOnce<T>(IReadOnlyList<Func<T>> jobs)
    {
        using var start = new Barrier(jobs.Count);
        Task<T>[] tasks = [.. jobs.Select(job => Task.Factory.StartNew(
            () =>
            {
                start.SignalAndWait();
                return job();
            },
            TaskCreationOptions.LongRunning))];
        return Task.WhenAll(tasks).GetAwaiter().GetResult();
    }

    /// <summary>
    /// Marshals an interface to a worker, and uses it there. On Windows .NET does this for each
    /// object of another apartment; under Wine it does not.
    /// </summary>
    public static TResult Marshalled<T, TResult>(T component, Func<T, TResult> use)
        where T : notnull
    {
        nint here = Marshal.GetIUnknownForObject(component);
        nint stream = CoMarshalInterThreadInterfaceInStream(typeof(T).GUID, here);
        Marshal.Release(here);
        return Run(() =>
        {
            nint there = CoGetInterfaceAndReleaseStream(stream, typeof(T).GUID);
            object wrapper = Marshal.GetUniqueObjectForIUnknown(there);
            Marshal.Release(there);
            try
            {
                return use((T)wrapper);
            }
            finally
            {
                Marshal.FinalReleaseComObject(wrapper);
            }
        });
    }

    [DllImport("ole32", PreserveSig = false)]
    static extern nint CoMarshalInterThreadInterfaceInStream(in Guid iid, nint unknown);

    [DllImport("ole32", PreserveSig = false)]
    static extern nint CoGetInterfaceAndReleaseStream(nint stream, in Guid iid);
}
