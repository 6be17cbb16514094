using FtSched.Model;
using FtSched.Planning;
using FtSched.Server.Access;
using FtSched.Server.Storage;
using FtSched.Server.Week;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace FtSched.Server.Api;

internal static class WeekEndpoints
{
    public static void Map(RouteGroupBuilder api)
    {
        var one = api.MapGroup("/problems/{id:long}").WithTags("week")
            .Needs(toRead: Need.PlanViewer, toChange: Need.PlanPlanner).ProducesProblem(StatusCodes.Status404NotFound);
        one.MapGet("/outlook", GetOutlook).WithSummary("What is late, at risk and unconfirmed now");
        one.MapGet("/record", (long id, int? version, IPlanStore plans) => plans.Get(id, version).Work.Entries.ToList())
            .WithSummary("What has happened in this period, with planned and real durations");
        one.MapPost("/record", (long id, StatusChange change, WeekService week) => week.Record(id, change).Info)
            .WithSummary("Report work as started, done, not done or cancelled, or take that back");
        one.MapGet("/history", (long id, string? intervention, int? skip, int? take, WeekService week) =>
                week.History(id, intervention, skip ?? 0, take ?? 100))
            .WithSummary("The work of earlier periods, the latest first");
        one.MapGet("/offers", Offers).WithSummary("The best few slots for an intervention");
        one.MapPost("/bookings", (long id, Slot slot, DateTime? now, WeekService week) => week.Book(id, slot, now).Info)
            .WithSummary("Book an offer, if it still fits").ProducesProblem(StatusCodes.Status409Conflict);
        one.MapGet("/publication", (long id, DateTime? now, IPlanStore plans, WeekService week) =>
                week.Unpublished(plans.Get(id), now))
            .WithSummary("What was last published, and whom publishing now would affect");

        var based = one.MapGroup("").ProducesProblem(StatusCodes.Status412PreconditionFailed);
        based.MapPost("/close", ([AsParameters] Basis on, DayClosing closing, DateTime? now, WeekService week) =>
                week.CloseDay(on.Id, closing, on.Version(), now).Info)
            .WithSummary("Confirm all work up to a date as done, but for exceptions");
        based.MapPost("/roll", ([AsParameters] Basis on, RollOptions options, WeekService week) =>
                week.Roll(on.Id, options, on.Version()))
            .WithSummary("Start the next period, and move finished work into the history");
        based.MapPost("/merge", Merge).WithSummary("Merge an export by id, or preview that").Takes(Description.Problem);
        based.MapPost("/publication", ([AsParameters] Basis on, DateTime? now, WeekService week) =>
                week.Publish(on.Id, on.Version(), now))
            .WithSummary("Show the latest version to the technicians, and list who is affected");

        one.MapGet("/links", (long id, WeekService week) => week.Links(id))
            .WithSummary("The technicians who have a private link").Needs(Need.PlanPlanner);
        one.MapPost("/links", MakeLink).WithSummary("Make a technician's private link, in place of any earlier one");
        one.MapDelete("/links", (long id, string technician, WeekService week) =>
            {
                week.RevokeLink(id, technician);
                return TypedResults.NoContent();
            })
            .WithSummary("Revoke a technician's link");
    }

    private static OutlookResult GetOutlook(long id, DateTime? now, IPlanStore plans, WeekService week)
    {
        var plan = plans.Get(id);
        var outlook = week.Outlook(plan, now);
        Worry[] Listed(IEnumerable<Concern> concerns) =>
            [.. concerns.Select(each => new Worry(plan.Problem.Labels.Reference(each.InterventionId), each.Reason))];
        return new(
            plan.Info.Version, outlook.Plan.Schedule.Now!.Value, outlook.Report.IsValid, Listed(outlook.Late),
            Listed(outlook.AtRisk), plan.Problem.References(outlook.Unconfirmed));
    }

    private static List<Slot> Offers(
        long id, string intervention, DateTime? now, int? count, int? windowMinutes, DateOnly? firstDate,
        DateOnly? lastDate, TimeOnly? from, TimeOnly? until, IPlanStore plans, WeekService week)
    {
        if (count is < 1 or > 50 || windowMinutes is < 0 or > 1440)
            throw Refusal.BadRequest("Give count from 1 to 50, and windowMinutes from 0 to 1440.");
        var usual = new OfferOptions();
        return week.Offers(plans.Get(id), intervention, usual with
        {
            Now = now,
            Count = count ?? usual.Count,
            WindowLength = windowMinutes is { } minutes ? TimeSpan.FromMinutes(minutes) : usual.WindowLength,
            Within = new Period { FirstDate = firstDate, LastDate = lastDate, From = from, Until = until },
        });
    }

    private static async Task<MergeAnswer> Merge(
        [AsParameters] Basis on, [AsParameters] UploadRequest upload, bool? preview, bool? keepGone, DateTime? now,
        WeekService week)
    {
        var read = await upload.Receive();
        Exchange.Imported? export = null;
        var merged = week.Merge(
            on.Id, target => export = read(target), preview is true, keepGone is not true, on.Version(), now);
        return new(merged, export!.Notices, export.Sheets);
    }

    private static LinkResult MakeLink(long id, LinkRequest link, HttpRequest request, WeekService week)
    {
        var made = week.MakeLink(id, link.Technician);
        string url = $"{request.Scheme}://{request.Host}{request.PathBase}/{made.Path}";
        return new(made.Technician, url, $"{url}calendar.ics", QrCode.DataUrl(url));
    }

    /// <summary>A plan, and the version of it that the client looked at, if it says so.</summary>
    internal sealed record Basis(
        [FromRoute(Name = "id")] long Id, [FromHeader(Name = "If-Match")] string? Tag, IPlanStore Plans)
    {
        public int? Version()
        {
            if (int.TryParse(Tag?.Trim('"'), out int version))
                return version;
            int latest = Plans.LatestNumber(Id);
            IfMatch.Check(Tag, latest);
            return Tag is null or "*" ? null : latest;
        }
    }

    internal sealed record Worry(string Intervention, string Reason);

    internal sealed record OutlookResult(
        int Version, DateTime Now, bool Valid, Worry[] Late, Worry[] AtRisk, string[] Unconfirmed);

    internal sealed record MergeAnswer(
        Merged Merge, IReadOnlyList<Office.Notice> Notices, IReadOnlyList<Office.SheetReading> Sheets);

    internal sealed record LinkRequest(string Technician);

    internal sealed record LinkResult(string Technician, string Url, string CalendarUrl, string QrCode);
}
