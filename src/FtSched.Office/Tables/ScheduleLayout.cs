namespace FtSched.Office.Tables;

/// <summary>The sheets and columns of a schedule.</summary>
internal static class ScheduleLayout
{
    /// <summary>Stands for team 0.</summary>
    public const string Off = "off";

    public static readonly Column Date = new("Date") { IsRequired = true, Width = 17, Also = ["Datum, Fecha, Data"] };

    public static readonly Column Team = new("Team")
    {
        IsRequired = true,
        Width = 8,
        Also = ["Équipe, Equipo, Squadra, Ploeg"],
    };

    public static readonly Column Members = new("Technicians")
    {
        IsRequired = true,
        IsShown = true,
        Width = 36,
        IsText = true,
        Also = ["Techniciens, Techniker, Técnicos, Tecnici, Technici, Monteurs"],
    };

    public static readonly Column Start = new("Start")
    {
        IsRequired = true,
        Width = 8,
        Also = ["Début, Beginn, Inicio, Inizio, Begin"],
    };

    public static readonly Column End = new("End") { Width = 8, Also = ["Fin, Ende, Fine, Einde"] };

    public static readonly Column Id = new("Id", "Intervention")
    {
        IsRequired = true,
        IsShown = true,
        Width = 9,
        IsText = true,
    };

    public static readonly Column Title = new("Title") { Width = 46, IsText = true };
    public static readonly Column Priority = new("Priority") { Width = 10 };

    public static readonly Column MeetingPlace = new("Meeting place")
    {
        Since = 2,
        IsShown = true,
        IsFreeText = true,
        IsText = true,
        Width = 22,
        Also = ["Meets at", "Lieu de rendez-vous, Treffpunkt, Punto de encuentro, Punto di ritrovo, Verzamelplaats"],
    };

    public static readonly Column Place = new("Place") { Since = 2, Width = 26, IsText = true };
    public static readonly Column Address = new("Address") { Since = 2, Width = 40, IsText = true };
    public static readonly Column Leave = new("Leave") { Since = 2, Width = 8 };
    public static readonly Column Driving = new("Driving") { Since = 2, Width = 10 };
    public static readonly Column Kilometres = new("km") { Since = 2, Width = 8 };
    public static readonly Column Due = new("Due") { Since = 2, Width = 18 };
    public static readonly Column Late = new("Late") { Since = 2, Width = 14 };
    public static readonly Column Part = new("Part") { Since = 2, Width = 8, IsText = true };

    /// <summary>What follows from the problem and the schedule, and so is written but never read.</summary>
    public static readonly Column[] Derived = [Leave, Driving, Kilometres, Place, Address, Due, Late, Part];

    public static readonly Column[] ByDayColumns = [Date, Team, Members, Start, End, Id, Title, Priority, MeetingPlace];

    /// <summary>The one sheet that is read back.</summary>
    public static readonly Column ByDay = new("By day", "Schedule")
    {
        FileName = "schedule",
        IsRequired = true,
        Columns = [.. ByDayColumns, .. RecordLayout.OfVisit],
        Help = "To move work, change its date, team or start. To change a team, edit its technicians. "
            + "Work without a row is outsourced.",
    };

    public static readonly Column Summary = new("Summary", "Schedule summary");
    public static readonly Column Week = new("Week");
    public static readonly Column ByTechnician = new("By technician");
    public static readonly Column ByIntervention = new("By intervention");
    public static readonly Column Outsourced = new("Outsourced");
    public static readonly Column StaffDetails = new("Technician details");

    public static readonly Column[] Sheets =
        [Week, ByDay, ByTechnician, ByIntervention, Outsourced, StaffDetails, Summary];

    /// <summary>Whether a CSV file, without its extension, is one that a schedule is written to.</summary>
    public static bool IsOwnFile(string name) => ByDay.Matches(name)
        || (name.Split('-', 2) is [var start, var view] && ByDay.Matches(start)
            && Sheets.Any(each => each.Matches(view)));
}
