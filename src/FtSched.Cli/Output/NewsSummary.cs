using System.Text.Json;
using FtSched.Model;
using FtSched.Office.Results;
using FtSched.Planning;

namespace FtSched.Cli.Output;

/// <summary>What a change has released, and who must be told of it.</summary>
internal static class NewsSummary
{
    public static void Print(IEnumerable<Lapse> lapsed, Labels labels)
    {
        foreach (var lapse in lapsed)
            ScoreLines.Print("released", lapse.Describe(labels));
    }

    public static void Write(Utf8JsonWriter json, IEnumerable<Lapse> lapsed, Labels labels) =>
        json.WriteTexts("released", lapsed.Select(lapse => lapse.Describe(labels)));

    public static void Print(Briefing briefing)
    {
        foreach (var technician in briefing.Technicians)
        {
            ScoreLines.Print("tell", technician.Name);
            foreach (var news in technician.News)
                ScoreLines.Print("", $"  {news.Text}");
        }

        foreach (var news in briefing.Customers)
            ScoreLines.Print("customer", news.Text);
    }

    public static void Write(Utf8JsonWriter json, Briefing briefing)
    {
        json.WriteObjects("tell", briefing.Technicians, technician =>
        {
            json.WriteString("name", technician.Name);
            json.WriteTexts("news", technician.News.Select(news => news.Text));
        });
        json.WriteTexts("customers", briefing.Customers.Select(news => news.Text));
    }
}
