using System.Collections.Immutable;
using System.CommandLine;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using FtSched.Cli.Output;
using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Cells;
using FtSched.Office.Records;
using FtSched.Office.Results;
using FtSched.Planning;

namespace FtSched.Cli.Commands;

internal static class OfferCommand
{
    private const int MostOffers = 100;

    public static Command Create()
    {
        var (problem, schedule) = (Options.Problem(), Options.Schedule());
        var work = new Option<string>("--intervention")
        {
            Description = "The work to find slots for.",
            HelpName = "id",
            Required = true,
        };
        var count = Options.Number("--count", "The most slots; 5 by default.", 1, MostOffers);
        var window = Options.Number("--window", "The minutes that a promised window lasts; 60 by default.", 0, 24 * 60);
        var within = new Option<string>("--within")
        {
            Description = "When the customer can, such as 13:00-17:00.",
            HelpName = "period",
        };
        var book = new Option<string>("--book")
        {
            Description = "Book the slot with this number, or this start.",
            HelpName = "slot",
        };
        var output = new Option<string>("-o", "--output")
        {
            Description = "The problem with the booking; NAME-booked by default.",
        };
        var (now, force, json) = (Options.Now(), Options.Force(), Options.Json());
        var command = new Command("offer", "Find the best slots for one intervention, and book one.")
        {
            problem, schedule, work, now, count, window, within, book, output, force, json,
        };
        command.SetAction(parsed =>
        {
            if (parsed.GetValue(output) is not null && parsed.GetValue(book) is null)
                throw new UsageException("Only a booking is written. Add --book, or leave out -o.");
            string path = parsed.GetRequiredValue(problem);
            Task.Run(Rehearsal.Offer);
            var plan = PlanInput.Read(path, parsed.GetValue(schedule), out _);
            int id = UserWords.Intervention(plan.Problem, parsed.GetRequiredValue(work));
            var usual = new OfferOptions();
            var options = new OfferOptions
            {
                Now = UserWords.Moment("--now", parsed.GetValue(now), plan.Problem),
                Count = parsed.GetValue(count) ?? usual.Count,
                WindowLength = parsed.GetValue(window) is { } minutes ? TimeSpan.FromMinutes(minutes)
                    : usual.WindowLength,
                Within = parsed.GetValue(within) is { } period ? ParsePeriod(period, plan.Problem) : default,
            };
            long started = Stopwatch.GetTimestamp();
            var offers = Files.Explained(() => plan.Offers(id, options));
            double seconds = Math.Round(Stopwatch.GetElapsedTime(started).TotalSeconds, 3);
            var labels = plan.Problem.Labels;
            if (parsed.GetValue(book) is { } slot)
            {
                var chosen = Choose(offers, slot, plan.Problem);
                string name = parsed.GetValue(output) ?? PlanTarget.Beside(path, each => $"{each}-booked");
                Book(plan, chosen, options.Now, new(path, name, parsed.GetValue(force)), parsed.GetValue(json));
            }
            else if (parsed.GetValue(json))
            {
                JsonOutput.Print(writer =>
                {
                    writer.WriteObjects("offers", offers, offer => Write(writer, offer, labels));
                    writer.WriteNumber("seconds", seconds);
                });
            }
            else
            {
                Print(offers, labels, id);
            }

            return offers.IsEmpty ? ExitCode.NothingFound : ExitCode.Done;
        });
        return command;
    }

    private static void Book(WorkPlan plan, Offer offer, DateTime? now, PlanTarget target, bool printsJson)
    {
        var booked = Files.Explained(() => plan.Book(offer, now));
        target.Write(new(booked.Problem, PlanInput.KeepingHistory(booked.Schedule, plan.Schedule)));
        var (briefing, labels) = (booked.BriefingSince(plan, now), plan.Problem.Labels);
        if (printsJson)
        {
            JsonOutput.Print(json =>
            {
                json.WriteStartObject("booked");
                Write(json, offer, labels);
                json.WriteEndObject();
                NewsSummary.Write(json, briefing);
                target.WritePaths(json);
            });
            return;
        }

        ScoreLines.Print("booked", $"{labels.Title(offer.InterventionId)}, to start within {offer.Window}");
        NewsSummary.Print(briefing);
        target.Print();
    }

    private static Offer Choose(ImmutableArray<Offer> offers, string slot, Problem problem)
    {
        var start = int.TryParse(slot, CultureInfo.InvariantCulture, out int number) ? null
            : UserWords.Moment("--book", slot, problem);
        return (start is null ? offers.ElementAtOrDefault(number - 1)
            : offers.FirstOrDefault(offer => offer.Start == start))
            ?? throw new UsageException(
                $"'{slot}' is not among the {offers.Length} slot(s) on offer. Leave out --book to see them.");
    }

    private static Period ParsePeriod(string text, Problem problem)
    {
        try
        {
            return PeriodText.Windows.Read(text,
                new([PeriodText.Windows.DatesIn(text)]) { Near = problem.Calendar!.FirstDate }) is [var only]
                ? only
                : throw new UsageException($"--within is '{text}'; give one period, such as 2027-03-10 13:00-17:00.");
        }
        catch (CellException fault)
        {
            throw new UsageException($"In --within, {fault.Message}");
        }
    }

    private static void Print(ImmutableArray<Offer> offers, Labels labels, int id)
    {
        if (offers.IsEmpty)
        {
            Console.WriteLine(
                $"No slot is free for {labels.Intervention(id)}. Widen its windows, or replan with --new.");
            return;
        }

        string[] headings = ["slot", "promise", "start", "team", "more driving", "score", "starts later"];
        TextTable.Print(4, headings, offers.Select((offer, index) => new[]
        {
            $"{index + 1}", $"{offer.Window}", RecordText.Write(offer.Start), labels.Technicians(offer.Technicians),
            Labels.Distance(offer.AddedMetres), $"{offer.AddedScore:+0;-0;0}",
            string.Join(", ", offer.Shifted.Select(labels.Reference)),
        }), endsInText: true);
    }

    private static void Write(Utf8JsonWriter json, Offer offer, Labels labels)
    {
        json.WriteString("window", PeriodText.Write(offer.Window));
        json.WriteString("start", RecordText.Write(offer.Start));
        json.WriteString("end", RecordText.Write(offer.End));
        json.WriteTexts("technicians", offer.Technicians.Select(labels.Technician));
        json.WriteTexts("shifted", offer.Shifted.Select(labels.Reference));
        json.WriteNumber("addedMetres", offer.AddedMetres);
        json.WriteNumber("addedScore", offer.AddedScore);
    }
}
