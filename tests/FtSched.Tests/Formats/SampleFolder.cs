using System.Text;

namespace FtSched.Tests.Formats;

/// <summary>A scratch folder with the five files of <see cref="Model.SmallProblem"/>.</summary>
internal sealed class SampleFolder : IDisposable
{
    public static readonly Dictionary<string, string> Files = new()
    {
        ["instance"] = "name domains level techs interv abandon\nsmall 2 2 3 3 50\n",
        ["tech_list"] = "tech d1 d2 dispo\n7 2 0 [ ]\n0 1 1 [ ]\n3 0 2 [ 2 ]\n",
        ["interv_list"] = "number time preds prio cost d1_1 d1_2 d2_1 d2_2\n"
            + "20 30 [ 10 ] 2 20 0 0 0 0\n10 60 [ ] 1 10 2 0 0 0\n30 45 [ ] 4 40 0 1 0 0\n",
        ["tech_teams"] = "day not_working team1 team2\n1 [ ] [ 7 0 ] [ 3 ]\n2 [ 3 ] [ 7 ] [ 0 ]\n",
        ["interv_dates"] = "interv day time team\n10 1 0 1\n20 1 60 2\n30 2 15 1\n",
    };

    public SampleFolder(Func<string, byte[]> save = null)
    {
        foreach (var (name, text) in Files)
            File.WriteAllBytes(this[name], (save ?? Encoding.UTF8.GetBytes)(text));
    }

    public string Path { get; } = Directory.CreateTempSubdirectory("ftsched-").FullName;

    public string this[string name] => System.IO.Path.Combine(Path, name);

    public void Replace(string name, string old, string replacement) =>
        File.WriteAllText(this[name], File.ReadAllText(this[name]).Replace(old, replacement));

    public void RemoveHeader(string name) => File.WriteAllLines(this[name], File.ReadAllLines(this[name])[1..]);

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
