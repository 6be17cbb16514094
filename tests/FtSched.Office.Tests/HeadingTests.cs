namespace FtSched.Office.Tests;

public class HeadingTests
{
    private static readonly Plan Plan = new();

    [Theory]
    [InlineData("techniciens;interventions;paramètres", "Technicien;Indisponibilités",
        "Référence;Intitulé;Durée;Priorité;Compétences;Antécédents;Coût de sous-traitance",
            "Paramètre;Valeur\nDate de début")]
    [InlineData("Techniker;Aufträge;Einstellungen", "Mitarbeiter;Abwesenheiten",
        "Nr.;Bezeichnung;Dauer;Prioritaet;Anforderungen;Vorgänger;Kosten", "Einstellung;Wert\nStartdatum")]
    [InlineData("técnicos;tareas;ajustes", "Nombre;Ausencias",
        "Código;Título;Duración;Prioridad;Requisitos;Predecesoras;Coste", "Ajuste;Valor\nFecha de inicio")]
    [InlineData("tecnici;interventi;impostazioni", "Nome;Assenze",
        "Codice;Titolo;Durata;Priorità;Competenze;Predecessori;Costo", "Impostazione;Valore\nData di inizio")]
    [InlineData("monteurs;opdrachten;instellingen", "Naam;Afwezigheid",
        "Nummer;Omschrijving;Duur;Prioriteit;Vaardigheden;Voorgangers;Kosten", "Instelling;Waarde\nBegindatum")]
    public void The_usual_headings_read_in_each_language(string names, string staff, string work, string settings)
    {
        var english = Plan with { Settings = "First date,2027-01-25" };
        static string Body(string table) => table[table.IndexOf('\n')..].Replace(',', ';');
        string[] texts =
        [
            staff.Replace(";", ";fibre;copper;") + Body(Plan.Technicians), work + Body(Plan.Interventions),
            $"{settings};2027-01-25",
        ];

        var reading = CsvFormat.LoadProblem(
            names.Split(';').Zip(texts)
                .ToDictionary(each => $"{each.First}.csv", each => Plan.Bytes(each.Second)), "plan");

        Assert.Equal(Plan.Dump(english.Read()), Plan.Dump(reading.Problem));
        Assert.Empty(reading.Notices);
    }

    [Fact]
    public void A_file_of_headings_says_what_other_words_mean()
    {
        var files = (Plan with
        {
            Technicians = "Kto,fibre,copper,Urlop,Floor\nZoé,3,1,,1\nYann,1,2,2027-01-26,2\nXia,1,0,,3",
            Interventions = Plan.Interventions.Replace("Duration", "Czas").Replace("1:30", "1.5"),
            Settings = Plan.Settings.Replace("Budget", "Kasa"),
        }).WithFile("headings.csv", """
            Sheet,Heading,Meaning
            zespol.csv,,Technicians
            Technicians,kto,Name
            ,Urlop,Absences
            zespol,Floor,ignore
            Interventions,Czas,Duration (h)
            Settings,Kasa,Budget
            Interventions,Nothing,Title
            """).Files;
        files.Remove("technicians.csv", out byte[] staff);
        files["zespol.csv"] = staff;

        var reading = CsvFormat.LoadProblem(files, "plan");

        Assert.Equal(Plan.Dump(Plan.Read()), Plan.Dump(reading.Problem));
        Assert.Equal(
            ["column 'Floor'", "row 8 'Interventions, Nothing, Title'"], reading.Notices.Select(each => each.Text));
    }

    [Fact]
    public void A_meaning_that_does_not_exist_is_refused() => Assert.Contains(
        "did you mean 'Absences'?", Plan.WithFile("headings.csv", "Heading,Meaning\nUrlop,Absenses").Error().Message);

    [Fact]
    public void A_failed_reading_shows_its_columns_and_the_options_mend_it()
    {
        var plan = Plan with { Technicians = "Kto,fibre,copper,Phone\nZoé,3,2,0612" };
        static IEnumerable<string> Staff(IEnumerable<SheetReading> sheets) =>
            sheets.First().Columns.Select(each => $"{each.Letters} {each.Heading} {each.Meaning} {each.Example}");

        var failure = Assert.Throws<TableException>(plan.Read);
        var reading = plan.Load(new() { Headings = [new("Technicians", "Kto", "Name"), new("", "Phone", "ignore")] });

        Assert.Equal(
            ["A Kto detail Zoé", "B fibre domain 3", "C copper domain 2", "D Phone detail 0612"],
            Staff(failure.Sheets));
        Assert.Equal(
            ["A Kto Name Zoé", "B fibre domain 3", "C copper domain 2", "D Phone ignore 0612"],
            Staff(reading.Sheets));
        Assert.Empty(reading.Problem.Technicians[0].Details);
    }

    [Fact]
    public void The_meanings_of_a_reading_give_the_same_problem_when_said()
    {
        var plan = DetailTests.Detailed.WithFile("absences.csv", "Who,Start,End,Why\nXia,2027-01-28,2027-01-29,Course");
        var first = plan.Load();

        var second = plan.Load(new()
        {
            Headings = [.. first.Sheets.SelectMany(
                sheet => sheet.Columns.Select(each => new HeadingMeaning(sheet.Name, each.Heading, each.Meaning)))],
        });

        Assert.Equal(Plan.Dump(first.Problem), Plan.Dump(second.Problem));
        Assert.All(
            first.Sheets, sheet => Assert.All(sheet.Columns, each => Assert.Contains(each.Meaning, sheet.Meanings)));
    }

    [Fact]
    public void Predecessors_may_stand_in_several_columns()
    {
        var plan = Plan with
        {
            Interventions =
                "Id,Duration,Priority,Needs,Predecessor 1,Predecessor 2\nA,1:00,1,,,\nB,1:00,1,,,\nC,1:00,1,,A,B",
        };

        Assert.Equal<int>([1, 2], plan.Read().Interventions[2].Predecessors);
    }

    [Fact]
    public void A_unit_may_stand_beside_each_duration()
    {
        var plan = Plan with { Interventions = "Id,Duration,Unit,Priority,Needs\nA,10,h,1,\nB,10,min,1," };

        Assert.Equal([600, 10], plan.Read().Interventions.Select(each => each.Duration));
    }

    [Fact]
    public void Other_dates_and_a_count_of_holidays_are_the_users_own()
    {
        var plan = Plan with
        {
            Technicians = "Name,fibre,copper,Absences,Leave approved on,Holidays\nSum,3,2,,2027-01-26,12.5",
        };

        Assert.Empty(plan.Read().Technicians[0].DaysOff);
    }

    [Theory]
    [InlineData("Duration,Comes after", "1:00,A", "would be left out")]
    [InlineData("Duration,Cost in EUR", "1:00,200", "would be left out")]
    [InlineData("Duration (days),Notes", "10,", "the unit 'days' is unknown")]
    [InlineData("Duration [man-hours],Notes", "1:30,", "the unit 'man-hours' is unknown")]
    [InlineData("Duration (15 min),Notes", "10,", "the unit '15 min' is unknown")]
    [InlineData("Duration in blocks,Notes", "10,", "the unit 'blocks' is unknown")]
    [InlineData("Dauer (Tage),Notes", "10,", "the unit 'tage' is unknown")]
    [InlineData("Duration,Unit", "10,days", "unknown unit 'days'")]
    [InlineData("Duration,Cost (k€)", "1:00,2", "the unit 'k€' is unknown")]
    [InlineData("Duration,Antécédants", "1:00,A", "did you mean 'Predecessors'?")]
    public void A_heading_that_is_nearly_known_is_refused(string headings, string cells, string message)
    {
        var plan = Plan with { Interventions = $"Id,Priority,Needs,{headings}\nA,1,,1:00\nB,1,,{cells}" };

        Assert.Contains(message, plan.Error().Message);
    }

    [Fact]
    public void Only_a_row_with_no_id_of_its_own_is_a_total()
    {
        var plan = Plan with
        {
            Interventions = "Title,Id,Duration,Priority,Needs\nTotal,A,1:00,1,\nTotal,,1:00,,\nAverage,,1:00,,",
        };

        Assert.Equal("Total", Assert.Single(plan.Read().Interventions).Name);
    }
}
