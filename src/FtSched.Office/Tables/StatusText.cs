using FtSched.Model;
using FtSched.Office.Cells;

namespace FtSched.Office.Tables;

/// <summary>Statuses in English, French, German, Spanish, Italian and Dutch.</summary>
internal static class StatusText
{
    private const string Unconfirmed = "unconfirmed";

    // In the order of WorkStatus.
    private static readonly Column[] Names =
    [
        new("planned")
        {
            Also = ["open, new, to do, scheduled, assigned, pending, not started",
                "planifié, planifiée, prévu, prévue, à faire, à planifier, ouvert, nouveau", "geplant, offen, neu",
                "planificado, planificada, programado, programada, pendiente, abierto, abierta",
                "pianificato, pianificata, da fare, aperto, aperta", "gepland, ingepland, te doen, nieuw"],
        },
        new("started")
        {
            Also = ["in progress, under way, ongoing, begun, on site", "en cours, commencé, commencée, démarré",
                "begonnen, gestartet, in Arbeit, in Bearbeitung", "en curso, en progreso, iniciado, iniciada",
                "in corso, iniziato, iniziata, avviato", "gestart, bezig, in uitvoering"],
        },
        new("done")
        {
            Also = ["completed, complete, finished, closed, resolved",
                "fait, faite, terminé, terminée, réalisé, réalisée, effectué, effectuée, clôturé, clôturée",
                "erledigt, fertig, abgeschlossen, beendet",
                "hecho, hecha, terminado, terminada, completado, completada, finalizado, finalizada, realizado, "
                    + "realizada, cerrado, cerrada",
                "fatto, fatta, completato, completata, eseguito, eseguita, terminato, concluso, chiuso, chiusa",
                "gedaan, klaar, gereed, voltooid, afgerond, uitgevoerd"],
        },
        new("not done")
        {
            Also = ["not completed, not finished, incomplete, unfinished, failed, missed, no access",
                "partly done, partially completed, partiellement réalisé, teilweise erledigt, deels gedaan",
                "non fait, non faite, pas fait, non réalisé, non réalisée, non terminé, non effectué, échec",
                "nicht erledigt, unerledigt, nicht fertig, nicht abgeschlossen, fehlgeschlagen",
                "no hecho, no hecha, no realizado, no realizada, no completado, fallido, fallida",
                "non fatto, non fatta, non eseguito, non eseguita, non completato, fallito",
                "niet gedaan, niet uitgevoerd, niet voltooid, niet klaar, mislukt"],
        },
        new("cancelled")
        {
            Also = ["canceled, withdrawn", "annulé, annulée", "storniert, abgesagt, annulliert",
                "cancelado, cancelada, anulado, anulada", "annullato, annullata, cancellato, cancellata",
                "geannuleerd, vervallen, afgezegd"],
        },
    ];

    public static string[] Choices => Array.ConvertAll(Names, name => name.Name);

    /// <summary>Null for any other text. "Done?" is a question, and no report.</summary>
    public static WorkStatus? TryRead(string text) =>
        text != "" && !text.Contains('?') && Array.FindIndex(Names, name => name.Matches(text)) is >= 0 and var index
            ? (WorkStatus)index
            : null;

    public static bool IsUnconfirmed(string text) => Words.Fold(text).Contains(Unconfirmed, StringComparison.Ordinal);

    public static string Write(WorkStatus status, bool isUnconfirmed = false) =>
        Names[(int)status].Name + (isUnconfirmed ? $" ({Unconfirmed})" : "");
}
