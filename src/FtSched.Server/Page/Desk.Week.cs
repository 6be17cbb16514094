using FtSched.Model;
using FtSched.Planning;
using FtSched.Server.Storage;
using FtSched.Server.Week;
using FtSched.Web.Internal.Views;

namespace FtSched.Server.Page;

// The version that is shown, as it stands at this minute.
internal sealed partial class Desk
{
    private (int Version, Affected? Affected) unpublished;

    /// <summary>The plan's local time, when last looked at.</summary>
    public DateTime Now { get; private set; }

    public DateOnly Today => DateOnly.FromDateTime(Now);

    /// <summary>Null for a draft, whose dates are far from today and in which nothing has happened.</summary>
    public Outlook? Outlook { get; private set; }

    public bool IsUnderWay => Outlook is not null;

    /// <summary>The version with its past recorded up to now. Every change starts from this.</summary>
    public Plan Present => Outlook is null || Plan.Schedule is null ? Plan : Plan with { Schedule = Outlook.Plan.Schedule };

    /// <summary>Who would be affected by publishing; null while that cannot be read.</summary>
    public Affected? Unpublished => (unpublished = unpublished is { Affected: not null } && unpublished.Version == Plan.Info.Version
        ? unpublished
        : (Plan.Info.Version, Read(() => week.Unpublished(Plan)))).Affected;

    /// <summary>For what is drawn: null if it is refused, which the next poll explains.</summary>
    public static T? Read<T>(Func<T> read) where T : class
    {
        try
        {
            return read();
        }
        catch (Exception error) when (Refusal.From(error) is not null)
        {
            return null;
        }
    }

    public bool IsInHistory(string reference) => week.History(Plan.Info.Id, reference, take: 1) is not [];

    /// <summary>Lets the service save the next version, and shows that. Others act on it, so it has no undo.</summary>
    public void Change(Func<WeekService, long, string?> change) => Do(() =>
    {
        ThrowIfBusy();
        string? remark = change(week, Plan.Info.Id);
        int before = Plan.Info.Version;
        undo.Clear();
        Show(plans.Get(Plan.Info.Id));
        Message = (Plan.Info.Version == before ? "That was known already." : $"{Plan.Info.Note}. {remark}".Trim(), false);
    });

    /// <summary>Saves edited data. Reports that came in during the typing are kept.</summary>
    public void SaveEdited(Problem edited, string note)
    {
        if (plans.LatestNumber(Plan.Info.Id) > Plan.Info.Version && journal.HasAllSince(Plan.Info.Id, Plan.Info.Version))
            CatchUp();
        if (edited.Interventions.Length < Plan.Problem.Interventions.Length)
            ThrowIfRecordIsLost(edited);
        Save(edited, Present.ScheduleForEdited(edited), note);
    }

    public void ThrowIfRecordIsLost(Problem changed)
    {
        var kept = changed.References(changed.Interventions.Select(each => each.Id));
        if (Plan.Problem.References(Present.Work.Records.Keys.Order()).Except(kept).FirstOrDefault() is { } lost)
        {
            throw Refusal.BadRequest(
                $"{lost} is in the record, so its row stays until you roll on. An export is merged under Next week.");
        }
    }

    /// <summary>An earlier version with all that was reported since, for going back undoes no work.</summary>
    private Plan WithReports(Plan old)
    {
        if (old.Problem.Calendar?.FirstDate < Plan.Problem.Calendar?.FirstDate && week.History(old.Info.Id, take: 1) is not [])
            throw Refusal.BadRequest($"Version {old.Info.Version} is of an earlier period, whose work is in the history.");
        var work = old.Work;
        var caught = journal.CatchUp(old.Info.Id, old.Info.Version, work);
        if (Plan.Schedule?.Now is not null && old.Schedule is not null && old.Problem.Calendar is not null)
            caught = caught.At(Now);
        return caught == work ? old : old with { Problem = caught.Problem, Schedule = caught.Schedule };
    }

    private bool HasMinutePassed() => week.Now(Plan.Problem) is var now && (now - Now).Duration().TotalMinutes >= 1;

    private void LookAtClock()
    {
        Now = week.Now(Plan.Problem);
        Outlook = week.IsUnderWay(Plan) ? week.Outlook(Plan, Now) : null;
        saved = Outlook is null && saved is not null && saved.Schedule == Plan.Schedule && saved.Problem == Plan.Problem ? saved
            : Present.Schedule is { } schedule ? new ScheduleView(Plan.Problem, schedule)
            : null;
        View = Run is null ? saved : View;
    }
}
