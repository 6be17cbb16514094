using FtSched.Model;
using FtSched.Planning;
using FtSched.Web.Internal.Components;
using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging.Abstractions;

namespace FtSched.Server.Runs;

/// <summary>Advice for the page. The worker draws it, since only that process has all that was found.</summary>
internal sealed record DrawnAdvice(Problem Problem, MarkupString Html)
{
    public static string Draw(Advice advice)
    {
        var parameters = ParameterView.FromDictionary(
            new Dictionary<string, object?> { [nameof(AdviceSection.Advice)] = advice });
        using var services = new ServiceCollection().BuildServiceProvider();
        using var renderer = new HtmlRenderer(services, NullLoggerFactory.Instance);
        return renderer.Dispatcher
            .InvokeAsync(async () => (await renderer.RenderComponentAsync<AdviceSection>(parameters)).ToHtmlString())
            .GetAwaiter().GetResult();
    }
}
