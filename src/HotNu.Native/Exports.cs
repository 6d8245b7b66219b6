using System.Runtime.InteropServices;
using System.Text.Json;
using HotNu.Input;

namespace HotNu.Native;

/// <summary>The C interface of the Python package. It is private to that package, and may change with it.</summary>
internal static unsafe class Exports
{
    private const int Success = 0, Failure = 1, BadInput = 2;

    /// <summary>Answers a JSON request with JSON, or with a message. No exception may leave, as that would abort Python.</summary>
    /// <param name="request">See <see cref="Requests"/>.</param>
    /// <param name="stop">The caller sets this to stop a long request.</param>
    /// <param name="answer">To be freed with <see cref="Free"/>.</param>
    [UnmanagedCallersOnly(EntryPoint = "hotnu_call")]
    public static int Call(byte* request, int* stop, nint* answer)
    {
        (int code, string text) = Answer(request, stop);
        *answer = Marshal.StringToCoTaskMemUTF8(text);
        return code;
    }

    [UnmanagedCallersOnly(EntryPoint = "hotnu_free")]
    public static void Free(nint answer) => Marshal.FreeCoTaskMem(answer);

    private static (int Code, string Text) Answer(byte* request, int* stop)
    {
        try
        {
            using var document = JsonDocument.Parse(Marshal.PtrToStringUTF8((nint)request)!);
            return (Success, new Requests(document.RootElement, () => Volatile.Read(ref *stop) != 0).Answer());
        }
        catch (Exception e)
        {
            return e is InputException ? (BadInput, e.Message) : (Failure, e.ToString());
        }
    }
}
