using FtSched.Checking;
using FtSched.Model;
using FtSched.Planning;

namespace FtSched.Cli.Output;

internal static class AdviceSummary
{
    private const int MostListed = 8;

    public static void Print(Advice advice)
    {
        if (advice.Score is not { } score)
        {
            Console.WriteLine($"{advice.Obstacle}\n\nEach of these makes a schedule possible:");
            foreach (var (index, each) in advice.Suggestions.Index())
                Console.WriteLine($"  {index + 1}. {each.Description} (score {each.Score.Total})");
            return;
        }

        Console.WriteLine($"Unchanged, the score is {score.Total}, and no schedule is below {advice.LowerBound}. "
            + $"A gain up to {advice.Noise} is within the search's noise, and counts as none.");
        PrintSuggestions(advice);
        PrintPressures(advice, advice.Problem.Labels);
        Table(
            "What an absence for the whole schedule would cost",
            ["technician", "estimated score", "interventions that nobody could do"],
            advice.AbsenceCosts.Take(MostListed).Select(each => new[]
            {
                advice.Problem.Labels.Technician(
                    each.TechnicianId), $"+{each.EstimatedScore}", $"{each.BlockedInterventions}",
            }));
        Table(
            "Score against budget",
            ["budget", "score"],
            advice.BudgetCurve.Where(_ => advice.BudgetCurve.Length > 1)
                .Select(each => new[] { $"{each.Budget}", $"{each.Score}" }));
    }

    public static void Print(Suggestion comparison)
    {
        static string[] Row(string name, Score? score) => score is var (total, t1, t2, t3, t4)
            ? [name, $"{total}", $"{t1}", $"{t2}", $"{t3}", $"{t4}"]
            : [name, "no schedule", "", "", "", ""];
        if (comparison.Description.Length > 0)
            Console.WriteLine($"What if: {comparison.Description}");
        TextTable.Print(
            1,
            ["", "score", "t1", "t2", "t3", "t4"],
            [
                Row("before", comparison.Before),
                Row("after", comparison.Score),
                ["days sooner", "", .. Days(comparison)],
            ]);
        Console.WriteLine(
            comparison.Before is null ? "This makes a schedule possible."
            : comparison.Gain == 0 ? "There is no gain beyond the search's noise."
            : $"The {(comparison.Gain > 0 ? "gain" : "loss")} is {Math.Abs(comparison.Gain)}, {Evidence(comparison)}.");
    }

    private static void PrintSuggestions(Advice advice)
    {
        Table(
            "Suggestions, with the days by which each ending time comes sooner",
            ["", "gain", "t1", "t2", "t3", "t4", "cost", "evidence", "change"],
            advice.Suggestions.Append(advice.Together).OfType<Suggestion>().Select(Row),
            endsInText: true);
        int tried = advice.WithoutGain.Length;
        Console.WriteLine(advice.Suggestions.IsEmpty
            ? $"\nNone of the {tried} changes that were solved gained anything. More time tries more, and tries harder."
            : $"{tried} other change(s) were solved, and gained nothing.");

        string[] Row(Suggestion each, int index) =>
        [
            $"{index + 1}", $"{each.Gain}", .. Days(each), $"{each.Cost}", Evidence(each),
            (index == advice.Suggestions.Length ? "Within the sum: " : "") + each.Description,
        ];
    }

    private static void PrintPressures(Advice advice, Labels labels)
    {
        var skills = advice.Pressures.GroupBy(each => (each.Domain, each.Level))
            .OrderByDescending(all => all.Max(each => each.Share));
        Table(
            "The most pressed skills: the share of their holders' time needed up to each ending time",
            ["skill", .. advice.Pressures.Select(each => $"t{each.Priority}").Distinct()],
            skills.Take(MostListed).Select(all => all.Select(each => $"{100 * each.Share:F0}%")
                .Prepend(labels.Skill(all.Key.Domain, all.Key.Level)).ToArray()));
        Table(
            $"{advice.ScarceSkills.Length} skill(s) rest on one or two people",
            ["skill", "held by", "interventions"],
            advice.ScarceSkills.Take(MostListed).Select(each => new[]
            {
                labels.Skill(each.Domain, each.Level), labels.Technicians(each.TechnicianIds), $"{each.Interventions}",
            }));
    }

    private static void Table(string title, string[] header, IEnumerable<string[]> rows, bool endsInText = false)
    {
        if (rows.ToList() is not [_, ..] body)
            return;
        Console.WriteLine($"\n{title}");
        TextTable.Print(1, header, body, endsInText);
    }

    private static IEnumerable<string> Days(Suggestion each) => each.DaysGained.Select(days => $"{days:0.0;-0.0;0}");

    private static string Evidence(Suggestion each) => each.IsProven ? "proven" : "observed";
}
