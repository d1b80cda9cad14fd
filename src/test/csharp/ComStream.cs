using System.Runtime.InteropServices;
using System.Runtime.InteropServices.ComTypes;

namespace Host;

/// <summary>A .NET stream as the IStream that a component saves itself to.</summary>
sealed class ComStream(Stream bytes) : IStream
{
    public void Read(byte[] buffer, int count, nint done) =>
        Tell(done, bytes.ReadAtLeast(buffer.AsSpan(0, count), count, throwOnEndOfStream: false));

    public void Write(byte[] buffer, int count, nint done)
    {
        bytes.Write(buffer, 0, count);
        Tell(done, count);
    }

    static void Tell(nint done, int count)
    {
        if (done != 0)
        {
            Marshal.WriteInt32(done, count);
        }
    }

    // The stream holds other components too, so none may do more than read and write.
    public void Seek(long move, int origin, nint position) => throw new NotSupportedException();
    public void SetSize(long size) => throw new NotSupportedException();
    public void CopyTo(IStream to, long count, nint read, nint written) =>
        throw new NotSupportedException();
    public void Commit(int flags) => throw new NotSupportedException();
    public void Revert() => throw new NotSupportedException();
    public void LockRegion(long start, long count, int kind) => throw new NotSupportedException();
    public void UnlockRegion(long start, long count, int kind) => throw new NotSupportedException();
    public void Stat(out STATSTG status, int flags) => throw new NotSupportedException();
    public void Clone(out IStream copy) => throw new NotSupportedException();
}
