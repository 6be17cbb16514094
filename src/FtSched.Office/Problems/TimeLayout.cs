using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>The columns that say when work may be done, and when a technician works.</summary>
internal static class TimeLayout
{
    public static readonly Column Windows = new("Windows", "Appointment", "Time window")
    {
        Since = 2,
        Repeats = true,
        Fits = texts => !texts.Any() || texts.Any(PeriodText.Windows.Opens),
        IsText = true,
        Width = 26,
        Help = "When it must start: 08:00-12:00 on any date, 2027-03-09, 2027-03-09 08:00-12:00, or an appointment "
            + "such as 2027-03-09 14:00. Separate choices with semicolons.",
        Also =
        [
            "Appointment date, Appointment time, Appointment window, Arrival window, Time slot, Slot, Appt",
            "Rendez-vous, RDV, Date de rendez-vous, Heure de rendez-vous, Créneau, Créneaux, Créneau horaire, Plage "
                + "horaire",
            "Termin, Termine, Kundentermin, Zeitfenster", "Cita, Franja horaria, Ventana horaria",
            "Appuntamento, Appuntamenti, Fascia oraria, Finestra oraria", "Afspraak, Afspraken, Tijdvak, Tijdvenster",
        ],
    };

    public static readonly Column Due = new("Due", "Due date")
    {
        Since = 2,
        Fits = texts => !texts.Any() || texts.Any(DateToken.IsDate),
        Width = 18,
        Help = "When it should have ended: a date, or a date and a time. It is late only if nothing else will do.",
        Also =
        [
            "Due by, Due on, Deadline, Finish by, Complete by, Target date, Needed by, SLA",
            "Échéance, Date d'échéance, Date limite, Délai",
                "Fällig, Fällig am, Fällig bis, Fälligkeit, Fälligkeitsdatum, Frist",
            "Vencimiento, Fecha de vencimiento, Fecha límite, Plazo", "Scadenza, Data di scadenza, Entro il",
            "Vervaldatum, Uiterste datum, Uiterlijk",
        ],
    };

    /// <summary>The time of day beside a due date.</summary>
    public static readonly Column DueTime = new("Due time")
    {
        Since = 2,
        IsFreeText = true,
        Fits = texts => texts.Any(ClockText.IsClock),
        Also = ["Deadline time", "Heure limite, Heure d'échéance", "Fällig um", "Hora límite", "Ora di scadenza"],
    };

    public static readonly Column EarliestStart = Limit("Earliest start", "Not before, Earliest, Earliest date, "
        + "Start after, Pas avant, Au plus tôt, Début au plus tôt, Frühestens, Frühester Beginn, Frühester Start, "
        + "Nicht vor, No antes de, Non prima di, Non prima del, Niet voor, Vroegste start");

    public static readonly Column LatestStart = Limit("Latest start", "Start by, Début au plus tard, Spätester Beginn, "
        + "Spätester Start, Inicio más tardío, Inizio al più tardi, Laatste start");

    public static readonly Column AvailableFrom = Limit("Available from", "Disponible à partir du, Disponible le, "
        + "Verfügbar ab, Disponible desde, Disponibile dal, Beschikbaar vanaf", DateToken.IsDate);

    public static readonly Column AvailableUntil = Limit("Available until", "Available to, Leaving date, "
        + "Last working day, Left on, Date de sortie, Date de départ, Disponible jusqu'au, Austritt, Austrittsdatum, "
        + "Letzter Arbeitstag, Verfügbar bis, Disponible hasta, Fecha de salida, Data di cessazione, "
        + "Disponibile fino al, Datum uit dienst, Uit dienst, Beschikbaar tot", DateToken.IsDate);

    public static readonly Column OwnDays = new(Setting.WorkingDays.Name, "Workdays")
    {
        Since = 2,
        Fits = texts => !texts.Any() || texts.Any(text => CellException.Accepts(WeekdayText.Read, text)),
        IsText = true,
        Width = 18,
        Help = "For part time: Mon-Thu, or Mon; Tue; Fri. Empty: every working day.",
        Also = [.. Setting.WorkingDays.Also, "Days worked, Days, Jours, Tage, Días, Giorni, Dagen"],
    };

    public static readonly Column OwnHours = new(Setting.Hours.Name)
    {
        Since = 2,
        Fits = texts => !texts.Any() || texts.Any(text => !DateToken.Opens(PeriodText.Windows.DatesIn(text))
            && PeriodText.Windows.Opens(text)),
        IsText = true,
        Width = 18,
        Help = "Their own, such as 08:00-12:00, from leaving their start to being back. Empty: the usual hours.",
        Also = [.. Setting.Hours.Also, "Hours, Shift, Heures"],
    };

    /// <summary>On a sheet of absences, the hours of each row's dates.</summary>
    public static readonly Column HoursAway = new("Hours")
    {
        Since = 2,
        Fits = OwnHours.Fits,
        Also = ["Time, Part of day", "Heures, Horaire", "Uhrzeit, Zeit, Stunden", "Horas, Horario", "Ore, Orario",
            "Uren, Tijd", "Half day, AM/PM, Demi-journée, Halber Tag, Medio día, Mezza giornata, Dagdeel"],
    };

    private static Column Limit(string name, string also, Func<string, bool>? isData = null) => new(name)
    {
        Since = 2,
        IsFreeText = true,
        Fits = texts => texts.Any(isData ?? PeriodText.Windows.Opens),
        Also = [also],
    };
}
