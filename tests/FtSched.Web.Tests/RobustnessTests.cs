using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using FtSched.Checking;
using FtSched.Model;

namespace FtSched.Web.Tests;

public class RobustnessTests
{
    [Theory]
    [InlineData("</title></template></script><img src=x>")]
    [InlineData("\" data-x=\"' data-y='&amp;<!--é")]
    public void Names_stay_text(string suffix)
    {
        var (plain, marked) =
            (new Page(Sample.Named(), Sample.Schedule), new Page(Sample.Named(suffix), Sample.Schedule));

        Assert.Equal(Shape(plain), Shape(marked));
        Assert.Equal([$"North{suffix}"], marked.Texts("h1"));
        Assert.Equal([$"F-1{suffix} Splice{suffix}"], marked.Details(1, "h3"));
        Assert.StartsWith($"fibre{suffix}:", marked.Details(1, ".need")[0]);
        Assert.Equal($"Tech1{suffix}", marked.All(".by-technician .labels div")[0].GetAttribute("title"));

        static IEnumerable<(string, int)> Shape(Page page) =>
            page.All("*").Select(element => (element.TagName, element.Attributes.Length));
    }

    [Fact]
    public void The_page_loads_nothing_and_its_policy_admits_its_script()
    {
        var page = new Page(Sample.Bare, Sample.Schedule);

        Assert.Empty(page.All("[src], link, [href]:not([href^='#'])"));
        Assert.DoesNotMatch(@"url\(|@import|https?:", page.Html);
        byte[] script = Encoding.UTF8.GetBytes(Assert.Single(page.All("script")).TextContent);
        Assert.Contains(
            $"'sha256-{Convert.ToBase64String(SHA256.HashData(script))}'",
            page.All("meta[http-equiv]")[0].GetAttribute("content"));
    }

    [Fact]
    public void The_page_is_the_same_in_any_culture()
    {
        var original = CultureInfo.CurrentCulture;
        var odd = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        (odd.NumberFormat.NumberDecimalSeparator, odd.NumberFormat.NumberGroupSeparator) = (",", " ");
        odd.DateTimeFormat.TimeSeparator = ".";
        string expected = new Page(Sample.Named(), Sample.Schedule, 3000).Html;
        try
        {
            CultureInfo.CurrentCulture = odd;
            Assert.Equal(expected, new Page(Sample.Named(), Sample.Schedule, 3000).Html);
        }
        finally
        {
            CultureInfo.CurrentCulture = original;
        }
    }

    [Fact]
    public void An_invalid_schedule_gets_its_broken_rules_and_no_score_or_sheets()
    {
        var overlap = new Schedule(Sample.Schedule.Days, [new(1, 1, 0, 1), new(2, 1, 45, 1), new(3, 2, 15, 1)]);

        var page = new Page(Sample.Bare, overlap);

        Assert.Equal(["This schedule is invalid: 2 broken rules"], page.Texts(".broken-rules h2"));
        Assert.Equal(["1", "2"], page.Texts(".by-team .bar.broken"));
        Assert.Empty(page.All(".cards, .ending, .sheet"));
    }

    [Fact]
    public void Any_nonsense_gets_a_report_with_the_checkers_findings()
    {
        int[] extremes = [-1, 0, 119, 4_000, 30_000, int.MinValue, int.MaxValue];
        Problem[] problems = [Sample.Bare, Sample.Named()];
        for (int seed = 0; seed < 150; seed++)
        {
            var random = new Random(seed);
            var schedule = new Schedule(
                Some(() => new DayTeams(Number(), Some(Number), Some(() => Some(Number)))),
                Some(() => new Assignment(Number(), Number(), Number(), Number())));

            var page = new Page(problems[seed % 2], schedule);

            Assert.Equal(Checker.Check(problems[seed % 2], schedule).Violations.Length, page.All("ol li").Length);

            int Number() => random.Next(4) == 0 ? extremes[random.Next(extremes.Length)] : random.Next(1, 4);
            T[] Some<T>(Func<T> make) => [.. Enumerable.Range(0, random.Next(6)).Select(_ => make())];
        }
    }
}
