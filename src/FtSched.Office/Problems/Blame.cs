using System.Text.RegularExpressions;
using FtSched.Model;
using FtSched.Office.Places;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>Finds the cell behind what the model says of a definition.</summary>
internal sealed partial class Blame(
    SheetSet sheets, SettingsReader settings, PlaceReader places, Table staff, InterventionReader work)
{
    public CellError Error(ProblemError error) => Find(error) is var (table, row, column)
        ? table.Sheet.Error(row, column, Subject().Replace(error.Message, ""))
        : new(sheets.Source, error.Message);

    public Notice Warning(ProblemError doubt) => Find(doubt) is var (table, row, column)
        ? new(NoticeKind.Assumed, table.Sheet.File, table.Sheet.Name,
            $"{table.Address(row, column)}: {Subject().Replace(doubt.Message, "")}")
        : new(NoticeKind.Assumed, sheets.Source, null, doubt.Message);

    private CellOrigin? Find(ProblemError error) => (error.Part, error.Index) switch
    {
        (ProblemPart.Place, { } index) => places.OriginOf(index),
        (ProblemPart.Intervention, { } index) => work.OriginOf(index, error.Property),
        (ProblemPart.Technician, { } index) => new(staff, staff.Rows[index], error.Property switch
        {
            nameof(Technician.Start) => staff.IndexOf(PlaceLayout.Start),
            nameof(Technician.WorkingDays) => staff.IndexOf(TimeLayout.OwnDays),
            nameof(Technician.WorkingHours) => staff.IndexOf(TimeLayout.OwnHours),
            nameof(Technician.HoursOff) => staff.IndexOf(ProblemLayout.Absences),
            _ => -1,
        }),
        (ProblemPart.Setting, _) => settings.OriginOf(error.Property switch
        {
            nameof(WorkCalendar.DayStart) => Setting.Hours,
            var name => Meanings.Find(Setting.All, name),
        }),
        _ => null,
    };

    // The model's ids may be mere counts of rows.
    [GeneratedRegex("^(technician|intervention) [0-9]+: ")]
    private static partial Regex Subject();
}
