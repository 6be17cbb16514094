using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>The rows of the settings sheet.</summary>
internal static class Setting
{
    private static readonly List<Column> Declared = [];

    public static readonly Column Label = new("Setting", "Parameter", "Key")
    {
        IsRequired = true,
        Width = 20,
        Also = ["Paramètre, Réglage", "Einstellung", "Ajuste, Parámetro", "Impostazione", "Instelling"],
    };

    public static readonly Column Value = new("Value")
    {
        IsRequired = true,
        Width = 28,
        Also = ["Valeur", "Wert", "Valor", "Valore", "Waarde"],
    };

    public static readonly Column Help = new("Help") { Width = 84 };

    public static readonly Column Name = Add(new("Name", "Title")
    {
        Help = "Heads the schedule and the calendars.",
        Also = ["Nom, Titre", "Titel", "Nombre, Título", "Nome, Titolo", "Naam"],
    });

    public static readonly Column FirstDate = Add(new("First date", "Start date", "First day")
    {
        Help = "The schedule starts on the first working date from this one.",
        Also = ["Start, Première date, Date de début, Premier jour, Début",
            "Erstes Datum, Erster Tag, Startdatum, Beginn",
            "Primera fecha, Fecha de inicio, Fecha inicial, Primer día, Inicio",
            "Prima data, Data di inizio, Data inizio, Primo giorno, Inizio", "Eerste datum, Begindatum, Eerste dag"],
    });

    public static readonly Column WorkingDays = Add(new("Working days", "Workdays")
    {
        Choices = ["Mon-Fri", "Mon-Sat", "Mon-Sun", "Mon-Thu", "Tue-Sat", "Sun-Thu"],
        Help = "A range such as Mon-Fri, or a list such as Mon; Tue; Thu.",
        Also = ["Jours ouvrés, Jours ouvrables, Jours travaillés, Jours de travail", "Arbeitstage, Werktage",
            "Días laborables, Días de trabajo, Días hábiles", "Giorni lavorativi", "Werkdagen"],
    });

    public static readonly Column Holidays = Add(new("Holidays", "Public holidays")
    {
        Help = "Dates on which nobody works: 2027-05-06; 2027-12-24 to 2027-12-31.",
        Also = ["Bank holidays", "Jours fériés, Fériés", "Feiertage", "Festivos, Días festivos, Feriados",
            "Festività, Giorni festivi, Festivi", "Feestdagen"],
    });

    public static readonly Column Hours = Add(new("Working hours", "Hours")
    {
        Help = "Such as 08:00-17:00.",
        Also = ["Work hours", "Horaires, Horaires de travail, Heures de travail", "Arbeitszeit, Arbeitszeiten",
            "Horario, Horario laboral, Horario de trabajo, Jornada", "Orario, Orario di lavoro",
            "Werktijden, Werktijd, Werkuren"],
    });

    public static readonly Column Break = Add(new("Break", "Lunch", "Lunch break")
    {
        Help = "Such as 12:00-13:00, or empty. Work pauses over the break.",
        Also = ["Pause, Pause déjeuner", "Mittagspause", "Pausa, Descanso", "Pausa pranzo", "Pauze, Lunchpauze"],
    });

    public static readonly Column TimeZone = Add(new("Time zone")
    {
        Choices = ["Europe/Paris", "Europe/London", "Europe/Berlin", "Europe/Madrid", "America/New_York",
            "America/Chicago", "America/Los_Angeles", "Asia/Kolkata", "Australia/Sydney", "UTC"],
        Help = "For calendar files. Any name of this kind will do.",
        Also = ["Fuseau horaire", "Zeitzone", "Zona horaria, Huso horario", "Fuso orario", "Tijdzone"],
    });

    public static readonly Column Budget = Add(new("Budget", "Outsourcing budget")
    {
        Help = "The most that all outsourced interventions may cost together.",
        Also = ["Budget de sous-traitance, Budget sous-traitance", "Presupuesto", "Bilancio", "Begroting"],
    });

    public static readonly Column Weights = Add(new("Priority weights", "Weights")
    {
        Help = "How much it matters to end priority 1, 2 and 3, and then all the work, early.",
        Also = ["Poids, Poids des priorités, Pondérations", "Gewichte, Gewichtung", "Pesos", "Pesi", "Gewichten"],
    });

    public static readonly Column Levels = Add(new("Highest level", "Levels")
    {
        Help = "The top of the scale of skills, up to 10. Empty: the highest that is used.",
        Also = ["Niveau maximal, Niveau maximum", "Höchste Stufe", "Nivel máximo", "Livello massimo",
            "Hoogste niveau"],
    });

    public static readonly Column DateOrder = Add(new("Date order")
    {
        Choices = ["day first", "month first"],
        Help = "Whether 03/04 is 3 April (day first) or March 4 (month first). Empty: the other dates decide.",
        Also = ["Ordre des dates", "Datumsreihenfolge", "Orden de fechas", "Ordine delle date", "Datumvolgorde"],
    });

    public static readonly Column Unit = Add(new("Minutes per unit")
    {
        Help = "Durations and starts are multiples of this, and the score counts in it.",
        Also = ["Minutes par unité", "Minuten pro Einheit", "Minutos por unidad", "Minuti per unità",
            "Minuten per eenheid"],
    });

    public static readonly Column Seconds = Add(new("Seconds per unit")
    {
        Since = 2,
        Help = "In place of the minutes per unit, for times such as 08:30:20.",
        Also = ["Secondes par unité", "Sekunden pro Einheit", "Segundos por unidad", "Secondi per unità",
            "Seconden per eenheid"],
    });

    public static readonly Column LastDate = Add(new("Last date", "Last day")
    {
        Since = 2,
        Help = "No work is planned after it. Empty: as long as it takes.",
        Also = ["End date", "Dernière date, Date de fin, Dernier jour", "Letztes Datum, Letzter Tag, Enddatum",
            "Última fecha, Fecha de fin, Fecha final, Último día", "Ultima data, Data di fine, Ultimo giorno",
            "Laatste datum, Einddatum, Laatste dag"],
    });

    public static readonly Column Base = Add(new("Base")
    {
        Since = 2,
        Help = "Where technicians start and end their day, unless they have a start of their own: a place.",
        Also = ["Depot, Base place", "Agence", "Basis, Betriebshof, Standort", "Sede, Depósito", "Standplaats"],
    });

    public static readonly Column Speed = Add(new("Speed", "Average speed")
    {
        Since = 2,
        Help = "In km/h over the straight line, where no travel time is given. Empty: 35, which allows for bends.",
        Also = ["Vitesse, Vitesse moyenne", "Geschwindigkeit", "Velocidad", "Velocità", "Snelheid"],
    });

    public static readonly Column TravelWeight = Add(new("Travel weight")
    {
        Since = 2,
        Choices = [.. TravelWeightText.Choices],
        Help = "'urgent work first', 'balanced' or 'least driving'; or what a kilometre adds to the score.",
        Also = ["Driving weight", "Poids des trajets", "Gewicht der Fahrten, Fahrtgewicht", "Peso de los trayectos",
            "Peso dei tragitti", "Reisgewicht"],
    });

    public static readonly Column LatenessWeight = Add(new("Lateness weight")
    {
        Since = 2,
        Help = "How much it matters to keep due dates. Empty: 100, which puts them first.",
        Also = ["Poids des retards", "Gewicht der Verspätung, Verspätungsgewicht", "Peso de los retrasos",
            "Peso dei ritardi", "Vertragingsgewicht"],
    });

    public static readonly Column OutsourcingWeight = Add(new("Outsourcing weight")
    {
        Since = 2,
        Help = "What each unit of outsourcing cost adds to the score. Empty: nothing, so the budget is free to spend.",
        Also = ["Poids de la sous-traitance", "Gewicht der Fremdvergabe", "Peso de la subcontratación",
            "Peso del subappalto", "Uitbestedingsgewicht"],
    });

    public static readonly Column Version = Add(new("Format version", "Version") { Help = "Leave this as it is." });

    /// <summary>Every setting above, in that order.</summary>
    public static IReadOnlyList<Column> All => Declared;

    private static Column Add(Column setting)
    {
        Declared.Add(setting);
        return setting;
    }
}
