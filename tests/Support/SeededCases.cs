using CsCheck;

namespace FtSched.Tests;

/// <summary>CsCheck's own seed fixes only the first case of a run; this draws the same cases every time.</summary>
internal static class SeededCases
{
    public static void Run<T>(Gen<T> generator, int count, Action<T> assert)
    {
        var random = new PCG(1, 2007);
        for (int drawn = 0; drawn < count; drawn++)
            assert(generator.Generate(random, null, out _));
    }
}
