using FtSched.Model;

namespace FtSched.Office.Tables;

/// <summary>The columns that say what has happened, in a problem, a schedule and a history.</summary>
internal static class RecordLayout
{
    /// <summary>A column of other words is the user's own.</summary>
    public static readonly Column Status = NewStatus(texts => texts.Distinct().ToList() is var all
        && (all.Exists(text => StatusText.TryRead(text) > WorkStatus.Planned)
            || all.TrueForAll(text => text == StatusText.Write(WorkStatus.Planned))));

    /// <summary>In a schedule, where words that are no status are named.</summary>
    public static readonly Column RowStatus = NewStatus(null);

    public static readonly Column RealStart = New("Real start", 17,
        "Actual start, Started at, Started on, Début réel, Istbeginn, Tatsächlicher Beginn, Inicio real, "
        + "Inizio effettivo, Werkelijke start");

    public static readonly Column RealEnd = New("Real end", 17,
        "Actual end, Actual finish, Completed at, Completed on, Done on, Finished at, Fin réelle, Terminé le, Istende, "
        + "Tatsächliches Ende, Erledigt am, Fin real, Fine effettiva, Werkelijk einde");

    public static readonly Column Crew = New("Crew", 24,
        "Real crew, Done by, Completed by, Réalisé par, Erledigt von, Realizado por, Eseguito da, Uitgevoerd door");

    public static readonly Column Reason = New("Reason", 24, "Motif, Raison, Grund, Motivo, Reden");

    public static readonly Column TimeLeft = New("Time left", 11,
        "Remaining time, Temps restant, Restzeit, Tiempo restante, Tempo rimanente, Resterende tijd");

    public static readonly Column Planned = New("Planned duration", 18);
    public static readonly Column Paid = New("Paid from budget", 18);
    public static readonly Column Visits = New("Recorded visits", 50);

    /// <summary>Where an intervention has one row.</summary>
    public static readonly Column[] OfWork =
        [Status, RealStart, RealEnd, Crew, Reason, TimeLeft, Planned, Paid, Visits];

    /// <summary>Where each visit has a row.</summary>
    public static readonly Column[] OfVisit = [RowStatus, .. OfWork[1..^1]];

    private static Column NewStatus(Predicate<IEnumerable<string>>? fits) => new("Status")
    {
        Since = 2,
        IsFreeText = true,
        IsText = true,
        Fits = fits,
        Width = 20,
        Choices = StatusText.Choices,
        Help = "What has happened. Empty: it is planned.",
        Also = ["State, Job status, Work order status", "Statut, État", "Zustand, Auftragsstatus", "Estado", "Stato",
            "Toestand"],
    };

    private static Column New(string name, int width, params string[] also) =>
        new(name) { Since = 2, IsFreeText = true, IsText = true, Width = width, Also = also };
}
