using System.Text.Json;
using FtSched.Checking;
using FtSched.Model;
using FtSched.Office.Results;
using FtSched.Planning;

namespace FtSched.Cli.Output;

internal sealed class ExplainSummary(Problem problem, Explainer explainer, bool printsJson)
{
    private readonly Labels labels = problem.Labels;

    public void PrintEndingTimes(Score score)
    {
        long[] ends = [score.T1, score.T2, score.T3, score.T4];
        if (printsJson)
        {
            JsonOutput.Print(json =>
            {
                json.WriteScore(score);
                json.WriteObjects("endingTimes", Enumerable.Range(1, ends.Length), number =>
                {
                    json.WriteNumber("priority", number);
                    json.WriteNumber("time", ends[number - 1]);
                    WriteReasons(json, explainer.EndingTime(number));
                });
            });
            return;
        }

        foreach (var (index, end) in ends.Index())
        {
            string what = index == 3 ? "all work" : $"priority {index + 1}";
            string when = end == 0 ? "has nothing scheduled" : $"ends on {labels.Ending(end)}";
            Console.WriteLine($"t{index + 1} is {end}: {what} {when}");
            Print(explainer.EndingTime(index + 1));
        }
    }

    public void PrintIntervention(int id, Schedule schedule)
    {
        var place = schedule.Assignments.Where(at => at.InterventionId == id).Cast<Assignment?>().FirstOrDefault();
        var team = place is null ? [] : schedule.TechniciansOf(place.Value);
        var alternatives = explainer.Alternatives(id);
        if (printsJson)
        {
            JsonOutput.Print(json =>
            {
                json.WriteNumber("intervention", id);
                json.WritePlace("place", place, team);
                WriteReasons(json, explainer.Intervention(id));
                json.WriteObjects("alternatives", alternatives, each =>
                {
                    json.WritePlace("place", each.Place, each.TechnicianIds);
                    json.WriteNumber("scoreChange", each.ScoreChange);
                });
            });
            return;
        }

        Console.WriteLine($"Intervention {labels.Title(id)}: {labels.Assignment(place, team)}");
        Print(explainer.Intervention(id));
        Console.WriteLine(alternatives.IsEmpty
            ? "No other place was found for it that moves no other work."
            : "Without moving other work it could also go here, at this change in score:");
        foreach (var each in alternatives)
            Console.WriteLine($"  {each.ScoreChange,8:+0;-0;0}  {each.Describe(labels)}");
    }

    private static void Print(IEnumerable<Reason> reasons)
    {
        foreach (var reason in reasons)
            Console.WriteLine($"  {(reason.IsProven ? "proven" : "observed"),-8}  {reason.Text}");
    }

    private static void WriteReasons(Utf8JsonWriter json, IEnumerable<Reason> reasons) =>
        json.WriteObjects("reasons", reasons, reason =>
        {
            json.WriteEnum("kind", reason.Kind);
            json.WriteBoolean("proven", reason.IsProven);
            json.WriteString("text", reason.Text);
        });
}
