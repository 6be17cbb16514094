using System.Text.RegularExpressions;
using AngleSharp.Dom;
using AngleSharp.Html.Dom;
using AngleSharp.Html.Parser;
using FtSched.Model;

namespace FtSched.Web.Tests;

/// <summary>A report, parsed as a browser would.</summary>
internal sealed partial class Page
{
    public Page(Problem problem, Schedule schedule, long? lowerBound = null)
    {
        var output = new StringWriter();
        HtmlReport.Write(problem, schedule, output, lowerBound);
        Html = output.ToString();
        Document = new HtmlParser().ParseDocument(Html);
    }

    public string Html { get; }

    public IHtmlDocument Document { get; }

    public IElement[] All(string selector) => [.. Document.QuerySelectorAll(selector)];

    public string[] Texts(string selector) => [.. All(selector).Select(TextOf)];

    public string[] Styles(string selector) => [.. All(selector).Select(element => element.GetAttribute("style"))];

    public string[] Details(int intervention, string selector) =>
    [
        .. ((IHtmlTemplateElement)Document.GetElementById($"intervention-{intervention}")).Content
            .QuerySelectorAll(selector).Select(TextOf),
    ];

    private static string TextOf(IElement element) => Spaces().Replace(element.TextContent, " ").Trim();

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();
}
