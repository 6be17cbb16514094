using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>The rows of the settings sheet.</summary>
internal static class Setting
{
    public static readonly Column Label = new("Setting", "Parameter", "Key") { IsRequired = true, Width = 20 };
    public static readonly Column Value = new("Value") { IsRequired = true, Width = 28 };
    public static readonly Column Help = new("Help") { Width = 84 };

    public static readonly Column Name = new("Name", "Title") { Help = "Heads the schedule and the calendars." };

    public static readonly Column FirstDate = new("First date", "Start date", "First day")
    {
        Help = "The schedule starts on the first working date from this one.",
    };

    public static readonly Column WorkingDays = new("Working days", "Workdays")
    {
        Choices = ["Mon-Fri", "Mon-Sat", "Mon-Sun", "Mon-Thu", "Tue-Sat", "Sun-Thu"],
        Help = "A range such as Mon-Fri, or a list such as Mon; Tue; Thu.",
    };

    public static readonly Column Holidays = new("Holidays", "Public holidays")
    {
        Help = "Dates on which nobody works: 2027-05-06; 2027-12-24 to 2027-12-31.",
    };

    public static readonly Column Hours = new("Working hours", "Hours") { Help = "Such as 08:00-17:00." };

    public static readonly Column Break = new("Break", "Lunch", "Lunch break")
    {
        Help = "Such as 12:00-13:00, or empty. Work pauses over the break.",
    };

    public static readonly Column TimeZone = new("Time zone")
    {
        Choices = ["Europe/Paris", "Europe/London", "Europe/Berlin", "Europe/Madrid", "America/New_York",
            "America/Chicago", "America/Los_Angeles", "Asia/Kolkata", "Australia/Sydney", "UTC"],
        Help = "For calendar files. Any name of this kind will do.",
    };

    public static readonly Column Budget = new("Budget", "Outsourcing budget")
    {
        Help = "The most that all outsourced interventions may cost together.",
    };

    public static readonly Column Weights = new("Priority weights", "Weights")
    {
        Help = "How much it matters to end priority 1, 2 and 3, and then all the work, early.",
    };

    public static readonly Column Levels = new("Highest level", "Levels")
    {
        Help = "The top of the scale of skills, up to 10. Empty: the highest that is used.",
    };

    public static readonly Column DateOrder = new("Date order")
    {
        Choices = ["day first", "month first"],
        Help = "Whether 03/04 is 3 April (day first) or March 4 (month first). Empty: the other dates decide.",
    };

    public static readonly Column Unit = new("Minutes per unit")
    {
        Help = "Durations and starts are multiples of this, and the score counts in it.",
    };

    public static readonly Column Version = new("Format version", "Version") { Help = "Leave this as it is." };

    public static readonly Column[] All =
    [
        Name, FirstDate, WorkingDays, Holidays, Hours, Break, TimeZone, Budget, Weights, Levels, DateOrder, Unit,
        Version,
    ];
}
