using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace FtSched.Exact.Native;

/// <summary>Tries OR-Tools before any work depends on it.</summary>
internal static class OrTools
{
    public static bool IsAvailable()
    {
        try
        {
            ThrowIfUnavailable();
            return true;
        }
        catch (SolverUnavailableException)
        {
            return false;
        }
    }

    /// <exception cref="SolverUnavailableException">It is missing, or made for another platform.</exception>
    public static void ThrowIfUnavailable()
    {
        try
        {
            Load();
        }
        catch (Exception error) when (error is TypeInitializationException or DllNotFoundException
            or BadImageFormatException or EntryPointNotFoundException or FileNotFoundException or FileLoadException)
        {
            throw new SolverUnavailableException(
                $"The native library of Google OR-Tools for {RuntimeInformation.RuntimeIdentifier} is missing or "
                + "cannot be loaded. It exists for Linux with glibc and macOS (x64, Arm64) and for Windows (x64); "
                + "there, install ftsched again. On Windows it also needs the Microsoft Visual C++ Redistributable "
                + "(x64). The default search works without it.",
                error);
        }
    }

    // Kept apart, so that a missing assembly fails inside the try block.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Load() => Google.OrTools.LinearSolver.Solver.CreateSolver("GLOP").Dispose();
}
