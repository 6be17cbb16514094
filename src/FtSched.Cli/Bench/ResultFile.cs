using System.Text.Json;
using System.Text.Json.Serialization;
using FtSched.Office;

namespace FtSched.Cli.Bench;

/// <summary>A benchmark's runs, stored after each one as JSON or CSV. Runs under other limits are kept too.</summary>
internal sealed class ResultFile
{
    public const int Version = 1;

    public static readonly JsonSerializerOptions JsonOptions = new(JsonSerializerDefaults.Web)
    {
        WriteIndented = true,
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
    };

    private readonly string? path;
    private readonly OrderedDictionary<RunKey, BenchRun> runs = [];

    /// <summary>Reads the file if it exists, and proves that it can be written. Null stores nothing.</summary>
    public ResultFile(string? path)
    {
        this.path = path;
        if (path is null)
            return;
        if (Directory.Exists(path) || Path.GetFileName(path).Trim() == ""
            || Files.Explained(() => FormFinder.OfExtension(path)) == FileForm.Xlsx)
        {
            throw new UsageException($"-o is '{path}'; give a CSV or JSON file, such as results.csv.");
        }

        Replacing.Prepare(path);
        if (File.Exists(path) && new FileInfo(path).Length > 0)
        {
            foreach (var run in IsJson ? ReadJson(path) : ResultCsv.Read(path))
                runs[run.Key()] = run;
        }

        Files.PrepareFolder(Path.GetDirectoryName(Path.GetFullPath(path))!);
    }

    private bool IsJson => path?.EndsWith(".json", StringComparison.OrdinalIgnoreCase) == true;

    public BenchRun? Find(RunKey key) => runs.GetValueOrDefault(key);

    public void Save(BenchRun run)
    {
        runs[run.Key()] = run with { Remarks = Find(run.Key())?.Remarks ?? [] };
        if (path is null)
            return;

        // Renamed into place, so that a kill cannot cost the earlier runs.
        string draft = $"{path}.tmp";
        File.WriteAllText(draft, IsJson
            ? JsonSerializer.Serialize(new Stored(Version, [.. runs.Values]), JsonOptions) + "\n"
            : ResultCsv.Write(runs.Values));
        Replacing.WriteFile(path, target => File.Move(draft, target, overwrite: true));
    }

    private static List<BenchRun> ReadJson(string path)
    {
        try
        {
            var stored = JsonSerializer.Deserialize<Stored>(NamedRows.ReadText(path), JsonOptions);
            return stored?.Version == Version && stored.Runs.TrueForAll(run => run is not null)
                ? stored.Runs
                : throw new UsageException($"{path}: not version {Version} of bench results; choose another with -o.");
        }
        catch (JsonException error)
        {
            throw new UsageException(
                $"{path}:{error.LineNumber + 1}: not bench results at {error.Path}; choose another file with -o.");
        }
    }

    private sealed record Stored(int Version, List<BenchRun> Runs);
}
