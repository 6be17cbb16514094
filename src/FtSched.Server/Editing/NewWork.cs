using FtSched.Model;
using FtSched.Office.Places;
using FtSched.Office.Problems;
using FtSched.Office.Tables;

namespace FtSched.Server.Editing;

/// <summary>One more intervention, as it is typed into a form.</summary>
public sealed class NewWork
{
    private const string UsualDuration = "1:00";

    internal string Title { get; set; } = "";

    internal string Duration { get; set; } = UsualDuration;

    internal string Needs { get; set; } = "";

    internal string Place { get; set; } = "";

    internal string Window { get; set; } = "";

    internal string Due { get; set; } = "";

    internal bool IsBlank => $"{Title}{Needs}{Place}{Window}{Due}".Trim() == "" && Duration == UsualDuration;

    /// <summary>Read as a last row of the workbook, so the other work keeps its ids.</summary>
    internal Problem AddTo(Problem problem, int priority, Func<string, bool> isInHistory)
    {
        var draft = new TableDraft(problem);
        var taken = draft.Interventions.Rows.Select(row => row[0]).ToHashSet(StringComparer.OrdinalIgnoreCase);
        string prefix = problem.Interventions.All(each => each.Reference is null) ? "" : priority == 1 ? "U-" : "N-";
        string id = Enumerable.Range(1, int.MaxValue).Select(number => $"{prefix}{number}")
            .First(each => !taken.Contains(each) && !isInHistory(each));
        Dictionary<Column, string> cells = new()
        {
            [ProblemLayout.Id] = id,
            [ProblemLayout.Title] = Title,
            [ProblemLayout.Duration] = Duration,
            [ProblemLayout.Priority] = $"{priority}",
            [ProblemLayout.Needs] = Needs,
            [PlaceLayout.Place] = Place,
            [TimeLayout.Windows] = Window,
            [TimeLayout.Due] = Due,
        };
        var columns = draft.Interventions.Columns;
        if (cells.FirstOrDefault(cell => cell.Value != "" && !columns.Contains(cell.Key)).Key is { } hidden)
            throw Refusal.BadRequest($"'{hidden.Name}' is a detail in this plan, so leave it empty here.");
        draft.Interventions.Rows.Add([.. columns.Select(column => cells.GetValueOrDefault(column, ""))]);
        return draft.Read() ?? throw Refusal.BadRequest($"In the new work, {draft.Errors[0].Message}");
    }
}
