using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using FtSched.Model;
using FtSched.Office.Problems;
using FtSched.Office.Tables;

namespace FtSched.Office;

/// <summary>Made-up weeks to start from.</summary>
public static partial class Example
{
    private const string Interventions = """
        Id|Title|Duration|Priority|Needs|Predecessors|Outsourcing cost
        R-01|Locate the cable cut on Mill Road|1:30|1|1 x fibre 3||
        R-02|Pull a new cable on Mill Road|3:00|1|2 x fibre 1; 1 x heights 2|R-01|
        R-03|Splice and test the Mill Road cable|3:30|1|1 x fibre 3; 1 x fibre 1|R-02|
        R-04|Restore the health centre's lines|2:00|1|1 x copper 3||
        R-05|Replace the rectifier at the exchange|2:30|1|1 x power 3; 1 x power 1||900
        R-06|Make safe the leaning pole, Ash Lane|2:00|1|2 x heights 2||650
        R-07|Restore the hilltop radio link|4:00|1|1 x radio 3; 2 x heights 1||1400
        R-08|Dry out cabinet 14|1:30|1|1 x copper 2; 1 x power 1||400
        C-01|Survey the business park|2:00|2|1 x fibre 2||300
        C-02|Blow fibre to the business park|4:30|2|1 x fibre 2; 2 x fibre 1|C-01|1500
        C-03|Fit the business park cabinet|4:00|2|1 x power 2; 2 x fibre 1|C-01|1100
        C-04|Splice the business park cabinet|5:00|2|2 x fibre 3|C-02; C-03|1600
        C-05|Connect the primary school|3:00|2|1 x fibre 2; 1 x heights 1||550
        C-06|Connect the library|2:30|2|1 x fibre 2||450
        C-07|Move the town hall's lines|5:00|2|1 x copper 3; 1 x copper 1||1000
        C-08|Trace the noisy line at the farm|2:15|2|1 x copper 2||280
        C-09|Install the campsite radio link|4:00|2|1 x radio 2; 2 x heights 1||1200
        C-10|Replace the drop wire, Quarry Street|1:15|2|1 x copper 1; 1 x heights 1||180
        C-11|Connect the bakery|1:30|2|1 x fibre 1||200
        B-01|Set three poles on Orchard Way|4:30|3|1 x heights 3; 2 x heights 1||1800
        B-02|String fibre along Orchard Way|3:00|3|2 x heights 2; 1 x fibre 2|B-01|1400
        B-03|Splice the Orchard Way boxes|3:30|3|1 x fibre 3|B-02|900
        B-04|Test and label Orchard Way|2:00|3|1 x fibre 2|B-03|300
        B-05|Cable the flats in Station Square|5:30|3|1 x fibre 2; 1 x fibre 1||1300
        B-06|Test the flats in Station Square|3:00|3|1 x fibre 3|B-05|500
        B-07|Rewire cabinet 9|3:30|3|2 x copper 2||1100
        B-08|Replace the batteries at the exchange|5:00|3|2 x power 2|R-05|950
        B-09|Realign the water tower antenna|4:00|3|1 x radio 3; 1 x heights 2||800
        B-10|Connect the business park's first unit|3:00|3|1 x fibre 2|C-04|450
        B-11|Repair the joint under Bridge Street|3:30|3|1 x copper 3; 1 x copper 1||850
        M-01|Inspect the poles in the north|4:00|4|1 x heights 2||500
        M-02|Inspect the poles in the south|5:00|4|1 x heights 2||500
        M-03|Service the standby generator|4:00|4|1 x power 3||600
        M-04|Check the earthing of cabinets 1 to 8|3:00|4|1 x power 1||450
        M-05|Recover the old copper on Mill Road|4:00|4|2 x copper 1|R-03|700
        M-06|Trim the branches over Ash Lane|2:30|4|2 x heights 1|R-06|400
        M-07|Measure the radio coverage|3:00|4|1 x radio 1||550
        M-08|Tidy the exchange's main frame|3:00|4|1 x copper 2; 1 x copper 1||900
        M-09|Audit the fibre records|4:00|4|1 x fibre 1||
        M-10|Count the stock in the depot|3:00|4|||
        """;

    /// <summary>Eight technicians and forty interventions, with absences and rules.</summary>
    /// <param name="firstDate">When the schedule starts; best a Monday.</param>
    public static Problem Create(DateOnly firstDate)
    {
        string Date(int daysLater) => OutputTable.Text(firstDate.AddDays(daysLater));
        var sheets = new SheetSet("example");
        Add(ProblemLayout.Interventions, Interventions);
        Add(ProblemLayout.Technicians, $"""
            Name|fibre|copper|power|radio|heights|Absences
            Alex|3|1|0|0|2|
            Bea|3|0|1|1|1|{Date(3)}
            Chloé|1|3|1|0|1|
            Dev|0|2|3|0|0|{Date(4)} to {Date(8)}
            Emeka|1|0|2|3|2|
            Farah|2|1|0|0|3|{Date(2)}
            Gil|1|2|0|2|2|
            Hana|1|1|0|0|1|{Date(1)}; {Date(9)}
            """);
        Add(ProblemLayout.Rules, $"""
            Rule|Intervention|Value
            on day|C-05|{Date(2)}
            largest team||3
            """);
        Add(ProblemLayout.Settings, $"""
            Setting|Value
            Name|Example district
            First date|{Date(0)}
            Working hours|08:00-16:30
            Break|12:00-13:00
            Time zone|Europe/Paris
            Budget|2400
            Highest level|4
            """);
        return ProblemSheetReader.Read(sheets);

        void Add(Column name, string text)
        {
            var lines = text.ReplaceLineEndings("\n").Split('\n');
            SheetRow[] rows = [.. lines.Select((line, index) => new SheetRow(index + 1, line.Split('|')))];
            sheets.Add(name.Name, () => new Sheet(sheets.Source, name.Name, rows));
        }
    }

    /// <summary>The template's district: <c>examples/valley</c>, moved to the week of another Monday.</summary>
    internal static Problem Valley(DateOnly monday)
    {
        const string Folder = "valley/";
        var assembly = typeof(Example).Assembly;
        int shift = monday.DayNumber - new DateOnly(2027, 3, 8).DayNumber;
        byte[] Moved(string resource)
        {
            using var reader = new StreamReader(assembly.GetManifestResourceStream(resource)!);
            return Encoding.UTF8.GetBytes(IsoDate().Replace(reader.ReadToEnd(),
                date => OutputTable.Text(DateOnly.Parse(date.Value, CultureInfo.InvariantCulture).AddDays(shift))));
        }

        var files =
            assembly.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal));
        return CsvFormat.ReadProblem(files.ToDictionary(name => name[Folder.Length..], Moved), "example");
    }

    [GeneratedRegex("[0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex IsoDate();
}
