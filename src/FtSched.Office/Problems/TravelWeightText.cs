using FtSched.Model;
using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>The travel weight, as a number or in words.</summary>
internal static class TravelWeightText
{
    private static readonly (int Weight, Column Words)[] Named =
    [
        (TravelWeights.UrgentFirst, new("urgent work first", "urgent first", "urgent")
        {
            Also = ["urgences d'abord, Dringendes zuerst, urgente primero, prima le urgenze, spoed eerst"],
        }),
        (TravelWeights.Balanced, new("balanced")
        {
            Also = ["équilibré, ausgewogen, equilibrado, bilanciato, evenwichtig"],
        }),
        (TravelWeights.LeastDriving, new("least driving", "least travel")
        {
            Also = ["moins de route, wenig Fahrten, menos conducción, meno strada, minst rijden"],
        }),
    ];

    public static IEnumerable<string> Choices => Named.Select(each => each.Words.Name);

    public static object Write(int weight) =>
        Array.Find(Named, each => each.Weight == weight).Words?.Name ?? (object)weight;

    public static int Read(string text) => NumberText.TryWhole(text, 0, Limits.MaxWeight)
        ?? (Array.Find(Named, each => each.Words.Matches(text)) is (var weight, not null) ? weight
            : throw new CellException($"the travel weight is {Words.Quote(text)}; write "
                + $"{string.Join(", ", Choices.Select(Words.Quote))}, or a whole number up to {Limits.MaxWeight}."));
}
