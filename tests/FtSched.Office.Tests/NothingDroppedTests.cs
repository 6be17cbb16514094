using FtSched.Office.Problems;
using FtSched.Office.Tables;
using static FtSched.Office.Tests.Plan;

namespace FtSched.Office.Tests;

/// <summary>The rule of tables: every cell with data has an effect, or is named.</summary>
public class NothingDroppedTests
{
    private const int Trials = 250;

    private static readonly string[] Headings =
    [
        "", "", "Customer", "Phone", "Notes", "Team", "From", "To", "Until", "Absences", "Urlaub", "Sick", "Name", "Id",
        "Cost", "After", "Vorgänger", "Unit", "Hours", "fibre", "Value", "Date", "Leave approved on", "Total",
        "Place", "Town", "Address", "Latitude", "GPS", "Appointment", "Window to", "Due", "Start", "Working days", "km",
    ];

    private static readonly string[] SheetNames =
        ["Prices", "Absences", "Holidays", "Urlaub", "Headings", "Regeln", "Jobs", "Sites", "Distances", "Matrix"];

    private static readonly string[] Values =
    [
        "2", "250", "B", "Xia", "days", "Ring twice", "2027-01-28", "2026-01-28", "1:15", "Total", "Page 1 of 2", "x",
        "Mill", "45.2, 5.71", "09:00-11:00", "2027-01-28 14:00", "Mon-Thu", "ASAP",
    ];

    [Theory]
    [InlineData("column", false)]
    [InlineData("row", false)]
    [InlineData("sheet", false)]
    [InlineData("column", true)]
    [InlineData("row", true)]
    [InlineData("sheet", true)]
    public void Extra_data_changes_the_problem_or_is_named(string extra, bool hasTravel)
    {
        var problem = (hasTravel ? PlaceTests.Travelling with { Rules = "seats,,,,3" } : RuleTests.AllKinds).Read();
        var tables = new ProblemTables(problem).All;
        var random = new Random(extra.Length);
        string Pick(string[] texts) => texts[random.Next(texts.Length)];
        string original = Dump(problem);
        int read = 0;
        for (int trial = 0; trial < Trials; trial++)
        {
            var sheets = tables.Select(table => (table.Name, Rows: table.ToSheet("").Rows
                .Select(row => row.Cells.ToList()).ToList())).ToList();
            var (name, rows) = sheets[random.Next(sheets.Count)];
            string value = Pick(Values), heading = Pick(Headings);
            string[] mentions = [$"'{value}", $", {value}", $"column '{heading}'"];
            if (extra == "column")
            {
                int column = random.Next(rows[0].Count + 1), filled = random.Next(1, rows.Count);
                foreach (var (index, row) in rows.Index())
                    row.Insert(column, index == 0 ? heading : index == filled ? value : "");
            }
            else if (extra == "row")
            {
                int at = random.Next(rows.Count + 1);
                rows.Insert(at, [.. Enumerable.Repeat("", random.Next(rows[0].Count + 2)), value]);
                rows.InsertRange(at, Enumerable.Repeat(new List<string>(), random.Next(2)));
            }
            else
            {
                name = Pick(SheetNames);
                sheets.Add((name, [["Name", heading], [random.Next(2) == 0 ? "Xia" : "", value]]));
                mentions = [.. mentions, $"sheet '{name}'"];
            }

            if (TryLoad(sheets) is not { } reading)
                continue;
            read++;
            string told = Notice.Summarize(reading.Notices);
            Assert.True(
                mentions.Any(told.Contains) || Dump(WithoutDetails(reading.Problem)) != original,
                $"Trial {trial}: '{value}' under '{heading}' in {name} was dropped unseen. {told}");
        }

        // An error names the cell too, but the rule must not hold by refusing everything.
        Assert.InRange(read, Trials / 2, Trials);
    }

    private static ProblemReading TryLoad(List<(string Name, List<List<string>> Rows)> sheets)
    {
        var set = new SheetSet("plan");
        foreach (var (name, rows) in sheets)
        {
            set.Add(name, () => new("plan", name, [.. rows.Select((cells, index) => new SheetRow(index + 1, [.. cells]))
                .Where(row => row.Cells.Any(cell => cell != ""))]));
        }

        try
        {
            return ProblemSheetReader.Load(set, null);
        }
        catch (TableException)
        {
            return null;
        }
    }
}
