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
            "Uren, Tijd"],
    };
}
