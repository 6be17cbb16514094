namespace FtSched.Formats;

/// <summary>Finds a file whose name may have another case, or the <c>.txt</c> that Windows editors add.</summary>
internal static class FileFinder
{
    public static void ThrowIfNoFolder(string folder)
    {
        if (Directory.Exists(folder))
            return;
        string message = File.Exists(folder)
            ? "this is a file; give the folder that holds it."
            : "there is no such folder; check the path.";
        throw new InputException([new InputError(folder, null, message)], 1);
    }

    public static string? Find(string folder, string name, InputErrors errors)
    {
        string exact = Path.Combine(folder, name);
        if (File.Exists(exact))
            return exact;

        string[] variants = [.. Directory.EnumerateFiles(folder).Where(path => IsVariant(Path.GetFileName(path)))];
        if (variants.Length == 1)
            return variants[0];

        string names = string.Join(" and ", variants.Select(Path.GetFileName).Order(StringComparer.Ordinal));
        errors.Add(exact, null, variants.Length == 0
            ? $"the file is missing; the folder must hold {name} or {name}.txt."
            : $"{names} could each be this file; keep one, or rename the right one to {name}.");
        return null;

        bool IsVariant(string candidate) =>
            candidate.Equals(name, StringComparison.OrdinalIgnoreCase)
            || candidate.Equals(name + ".txt", StringComparison.OrdinalIgnoreCase);
    }
}
