using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>The sheets and columns of a problem.</summary>
internal static class ProblemLayout
{
    /// <summary>The version of every form, for problems and schedules alike.</summary>
    public const int Version = 1;

    public static readonly Column Technicians = new("Technicians", "Techs", "Staff", "Techniciens");
    public static readonly Column Interventions = new("Interventions", "Jobs", "Tasks");
    public static readonly Column Settings = new("Settings", "Parameters", "Parametres");
    public static readonly Column Rules = new("Rules", "Constraints", "Regles");
    public static readonly Column[] Sheets = [Technicians, Interventions, Rules, Settings];

    public static readonly Column TechnicianId = new("Id", "Technician id") { Width = 7 };

    public static readonly Column Name = new("Name", "Technician", "Technician name", "Full name", "Nom")
    {
        IsRequired = true,
        Width = 24,
        IsText = true,
    };

    public static readonly Column Absences = new("Absences", "Absent", "Absence dates", "Days off", "Leave",
        "Holidays", "Vacation", "Away", "Unavailable", "Time off", "Conges")
    {
        Width = 44,
        Help = "Dates or ranges, separated by semicolons: 2027-01-25; 2027-02-01 to 2027-02-05",
    };

    public static readonly Column Id = new("Id", "Reference", "Ref", "Number", "Intervention id")
    {
        IsRequired = true,
        Width = 9,
        IsText = true,
        Help = "Any number or code that no other intervention has.",
    };

    public static readonly Column Title = new("Title", "Name", "Description", "Titre") { Width = 46, IsText = true };

    public static readonly Column Duration = new("Duration", "Duree", "Duration min", "Duration in minutes",
        "Duration minutes", "Duration h", "Duration hours", "Duration in hours", "Minutes", "Hours")
    {
        IsRequired = true,
        IsText = true,
        Help = "1:30, 90 min or 1.5 h. An intervention must fit in one working day.",
    };

    public static readonly Column Priority = new("Priority", "Prio", "Priorite")
    {
        IsRequired = true,
        Width = 11,
        Choices = ["1", "2", "3", "4"],
        Help = "From 1, the most urgent, to 4.",
    };

    public static readonly Column Needs = new("Needs", "Skills", "Requirements", "Skills needed", "Besoins")
    {
        IsRequired = true,
        Width = 34,
        IsText = true,
        Help =
            "2 x fibre 3; 1 x fibre 1 is two people with level 3 or more in fibre, and a third with level 1 or more. "
            + "One person can cover several domains. Empty: anyone.",
    };

    public static readonly Column Predecessors = new("Predecessors", "Predecessor ids", "Preds", "After", "Depends on",
        "Dependencies", "Prerequisites", "Follows", "Must follow", "Waits for", "Predecesseurs")
    {
        Width = 16,
        IsText = true,
        Help = "The ids of the interventions that must end first, separated by semicolons.",
    };

    public static readonly Column Cost = new("Outsourcing cost", "Cost", "Outsource cost", "Outsourcing", "Cout")
    {
        Width = 19,
        Help = "What a contractor would charge, as a whole number. Empty: it may not be outsourced.",
    };

    public static readonly Column[] TechnicianColumns = [TechnicianId, Name, Absences];
    public static readonly Column[] InterventionColumns = [Id, Title, Duration, Priority, Needs, Predecessors, Cost];
}
