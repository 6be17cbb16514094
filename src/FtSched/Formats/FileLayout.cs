namespace FtSched.Formats;

/// <summary>One of the challenge's five files.</summary>
/// <param name="Name">The file's name.</param>
/// <param name="Columns">The fixed words of its header line, in order.</param>
internal sealed record FileLayout(string Name, string[] Columns)
{
    public static FileLayout Instance { get; } =
        new("instance", ["name", "domains", "level", "techs", "interv", "abandon"]);

    public static FileLayout Interventions { get; } = new("interv_list", ["number", "time", "preds", "prio", "cost"]);

    public static FileLayout Technicians { get; } = new("tech_list", ["tech", "dispo"]);

    public static FileLayout Teams { get; } = new("tech_teams", ["day", "not_working"]);

    public static FileLayout Assignments { get; } = new("interv_dates", ["interv", "day", "time", "team"]);

    public string Header => string.Join(' ', Columns);
}
