using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using HotNu.Input;
using HotNu.Rates;

namespace HotNu.Native;

/// <summary>The C interface of the Python package. It is private to that package, and may change with it.</summary>
internal static unsafe class Exports
{
    private const int Success = 0,
        Failure = 1,
        BadInput = 2;

    /// <summary>Names the folder of the tables, in UTF-8. It comes before any request.</summary>
    [UnmanagedCallersOnly(EntryPoint = "hotnu_locate")]
    public static void Locate(byte* folder) => ShippedFile.Folder = Marshal.PtrToStringUTF8((nint)folder)!;

    /// <summary>
    /// Answers a JSON request with JSON, or with a message. No exception may leave, as that would abort Python.
    /// </summary>
    /// <param name="request">See <see cref="Requests"/>.</param>
    /// <param name="stop">The caller sets this to stop a long request.</param>
    /// <param name="reply">Gets each batch of rows, if any, and then the answer. It must copy the text.</param>
    [UnmanagedCallersOnly(EntryPoint = "hotnu_call")]
    public static int Call(byte* request, int* stop, delegate* unmanaged<byte*, void> reply)
    {
        void Reply(string text)
        {
            fixed (byte* bytes = Encoding.UTF8.GetBytes(text + '\0'))
            {
                reply(bytes);
            }
        }

        try
        {
            using var document = JsonDocument.Parse(Marshal.PtrToStringUTF8((nint)request)!);
            Reply(new Requests(document.RootElement, () => Volatile.Read(ref *stop) != 0, Reply).Answer());
            return Success;
        }
        catch (Exception e)
        {
            Reply(e is InputException or IOException ? e.Message : e.ToString());
            return e is InputException ? BadInput : Failure;
        }
    }
}
