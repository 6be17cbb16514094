using FtSched.Model;
using FtSched.Planning;
using FtSched.Web.Internal.Components;
using FtSched.Web.Internal.Views;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace FtSched.Web;

/// <summary>Writes a schedule as one HTML page that needs no other file and no network.</summary>
public static class HtmlReport
{
    /// <summary>Writes the page. For an invalid schedule it lists the broken rules in place of the score.</summary>
    /// <param name="problem">The problem.</param>
    /// <param name="schedule">A schedule for it.</param>
    /// <param name="output">Where the page goes. The page declares UTF-8.</param>
    /// <param name="lowerBound">A score that no valid schedule beats. Without one, the page shows no gap.</param>
    /// <exception cref="ArgumentOutOfRangeException">The bound is negative, or the schedule beats it.</exception>
    public static void Write(Problem problem, Schedule schedule, TextWriter output, long? lowerBound = null) =>
        Write(problem, schedule, output, lowerBound, null);

    /// <summary>Writes the page for the advice's own schedule, with the advice as a section of it.</summary>
    /// <exception cref="ArgumentException">The problem has no schedule.</exception>
    public static void WriteAdvice(Advice advice, TextWriter output)
    {
        ArgumentNullException.ThrowIfNull(advice);
        var schedule = advice.Schedule ?? throw new ArgumentException("There is no schedule to show.", nameof(advice));
        Write(advice.Problem, schedule, output, advice.LowerBound, advice);
    }

    private static void Write(Problem problem, Schedule schedule, TextWriter output, long? lowerBound, Advice? advice)
    {
        ArgumentNullException.ThrowIfNull(output);
        var view = new ScheduleView(problem, schedule);
        if (lowerBound is { } bound)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(bound, nameof(lowerBound));
            if (view.Check.IsValid)
                ArgumentOutOfRangeException.ThrowIfGreaterThan(bound, view.Check.Score.Total, nameof(lowerBound));
        }

        var parameters = ParameterView.FromDictionary(new Dictionary<string, object?>
        {
            [nameof(ReportPage.View)] = view,
            [nameof(ReportPage.LowerBound)] = lowerBound,
            [nameof(ReportPage.Advice)] = advice,
        });
        using var services = new ServiceCollection().BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);

        // No component awaits anything, so this has finished by the time it returns its task.
        renderer.Dispatcher
            .InvokeAsync(async () => (await renderer.RenderComponentAsync<ReportPage>(parameters)).WriteHtmlTo(output))
            .GetAwaiter().GetResult();
    }
}
