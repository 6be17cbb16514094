using FtSched.Office.Tables;

namespace FtSched.Office.Schedules;

/// <summary>The sheets and columns of a schedule.</summary>
internal static class ScheduleLayout
{
    /// <summary>Stands for team 0.</summary>
    public const string Off = "off";

    /// <summary>The one sheet that is read back.</summary>
    public static readonly Column ByDay = new("By day", "Schedule") { FileName = "schedule" };
    public static readonly Column Summary = new("Summary", "Schedule summary");
    public static readonly Column Week = new("Week");
    public static readonly Column ByTechnician = new("By technician");
    public static readonly Column ByIntervention = new("By intervention");
    public static readonly Column Outsourced = new("Outsourced");
    public static readonly Column[] Sheets = [Week, ByDay, ByTechnician, ByIntervention, Outsourced, Summary];

    public static readonly Column Date = new("Date") { IsRequired = true, Width = 17 };
    public static readonly Column Team = new("Team") { IsRequired = true, Width = 8 };
    public static readonly Column Members = new("Technicians") { IsRequired = true, Width = 36, IsText = true };
    public static readonly Column Start = new("Start") { IsRequired = true, Width = 8 };
    public static readonly Column End = new("End") { Width = 8 };
    public static readonly Column Id = new("Id", "Intervention") { IsRequired = true, Width = 9, IsText = true };
    public static readonly Column Title = new("Title") { Width = 46, IsText = true };
    public static readonly Column Priority = new("Priority") { Width = 10 };

    public static readonly Column[] ByDayColumns = [Date, Team, Members, Start, End, Id, Title, Priority];
}
