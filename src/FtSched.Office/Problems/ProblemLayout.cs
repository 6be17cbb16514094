using FtSched.Office.Cells;
using FtSched.Office.Places;
using FtSched.Office.Tables;

namespace FtSched.Office.Problems;

/// <summary>
/// The sheets and columns of a problem. Under <c>Also</c> stand English, French, German, Spanish, Italian and Dutch.
/// </summary>
internal static class ProblemLayout
{
    public static readonly Column TechnicianId = new("Id", "Technician id") { Width = 7 };

    public static readonly Column Name = new("Name", "Technician", "Technician name", "Full name", "Nom")
    {
        IsRequired = true,
        IsShown = true,
        Width = 24,
        IsText = true,
        Also =
        [
            "Employee, Employee name, Engineer, Tech, Staff member, Worker, Person, Who",
            "Technicien, Nom du technicien, Nom complet, Salarié, Employé, Collaborateur, Intervenant, Agent",
            "Techniker, Technikername, Mitarbeiter, Monteur",
            "Nombre, Nombre completo, Técnico, Empleado, Trabajador",
            "Nome, Nominativo, Tecnico, Dipendente",
            "Naam, Technicus, Medewerker",
            PersonNames.FamilyWords,
            PersonNames.GivenWords,
        ],
    };

    public static readonly Column Absences = new("Absences", "Absent", "Absence dates", "Days off", "Leave",
        "Holidays", "Vacation", "Away", "Unavailable", "Time off", "Conges")
    {
        Repeats = true,
        Fits = AreDates,
        Width = 44,
        Help = "Dates or ranges, separated by semicolons: 2027-01-25; 2027-02-01 to 2027-02-05; "
            + "2027-02-09 08:00-12:00",
        Also =
        [
            "Unavailability, Not available, Off, Annual leave, Sick, Sick leave, Sickness, PTO, Out of office, "
                + "Training, Staff absences, Technician absences, Planned absences, Staff leave, Staff holidays",
            "Indisponibilités, Indisponible, Jours d'absence, Dates d'absence, Jours de congé, Congés payés, "
                + "Vacances, RTT, Maladie, Arrêt maladie, Formation",
            "Abwesenheiten, Abwesenheit, Abwesend, Urlaub, Urlaube, Urlaubstage, Fehlzeiten, Fehltage, Freie Tage, "
                + "Nicht verfügbar, Krank, Krankheit, Schulung, Urlaubsplan, Urlaubsliste",
            "Ausencias, Ausente, Vacaciones, Días libres, Permisos, Bajas, No disponible, Indisponibilidad",
            "Assenze, Assenza, Assente, Ferie, Permessi, Indisponibilità, Non disponibile, Malattia",
            "Afwezigheid, Afwezigheden, Afwezig, Verlof, Vakantie, Vrije dagen, Niet beschikbaar, Ziek",
        ],
    };

    public static readonly Column AbsentFrom = new("Absent from") { Since = 2, Repeats = true, Fits = AreDates };
    public static readonly Column AbsentTo = new("Absent to") { Since = 2, Repeats = true, Fits = AreDates };

    /// <summary>The dates on a sheet of absences or of holidays.</summary>
    public static readonly Column Dates = new("Dates")
    {
        Since = 2,
        Repeats = true,
        Fits = AreDates,
        Also = ["Days, Period, When", "Jours, Période", "Datum, Tag, Tage, Zeitraum", "Fechas, Días, Periodo",
            "Data, Giorno, Giorni", "Dag, Dagen"],
    };

    public static readonly Column From = new("From") { Since = 2, Repeats = true };
    public static readonly Column To = new("To") { Since = 2, Repeats = true };

    /// <summary>On a sheet of holidays, either who is away or what the day is called.</summary>
    public static readonly Column Holder = new(Name.Name, "Technician", "Technician name", "Full name", "Nom")
    {
        IsShown = true,
        Also = Name.Also,
    };

    public static readonly Column Id = new("Id", "Reference", "Ref", "Number", "Intervention id")
    {
        IsRequired = true,
        IsShown = true,
        Width = 9,
        IsText = true,
        Help = "Any number or code that no other intervention has.",
        Also =
        [
            "Job id, Job number, Job no, Task id, Work order, Order number, Order no, Ticket",
            "Identifiant, N° d'intervention, N° intervention, Numéro",
            "Auftragsnummer, Auftragsnr, Kennung, Referenz, Nummer",
            "Identificador, Referencia, Código",
            "Identificativo, Riferimento, Codice",
            "Opdrachtnummer, Werkbon, Referentie, Kenmerk",
            "Code, No, Nr, N°, Nº, Num, Job, Task, Intervention, Auftrag, Opdracht",
        ],
    };

    public static readonly Column Title = new("Title", "Name", "Description", "Titre")
    {
        IsShown = true,
        Width = 46,
        IsText = true,
        Also =
        [
            "Summary, Subject, Job, Task, Intervention",
            "Intitulé, Libellé, Désignation, Objet, Tâche",
            "Titel, Bezeichnung, Beschreibung, Aufgabe, Tätigkeit, Auftrag",
            "Título, Descripción, Tarea, Trabajo",
            "Titolo, Descrizione, Attività, Lavoro, Intervento",
            "Omschrijving, Beschrijving, Taak, Opdracht",
        ],
    };

    public static readonly Column Duration = new("Duration", "Duree", "Duration min", "Duration in minutes",
        "Duration minutes", "Duration h", "Duration hours", "Duration in hours", "Minutes", "Hours", "Dauer",
        "Duración", "Durata", "Duur")
    {
        IsRequired = true,
        IsText = true,
        Units = ["h", "min"],
        Help = "1:30, 90 min or 1.5 h. Work longer than a day is cut into parts, on days that follow each other.",
        Also =
        [
            "Estimated time, Time needed, Time required",
            "Temps, Temps prévu, Temps estimé, Heures",
            "Arbeitszeit, Stunden, Minuten",
            "Tiempo, Tiempo estimado, Horas, Minutos",
            "Tempo, Tempo stimato, Ore, Minuti",
            "Tijdsduur, Uren",

            // So that their unit is refused by name.
            "Man days, Person days, Man hours, Person hours, Days, Jours, Tage, Días, Giorni, Dagen",
        ],
    };

    public static readonly Column Unit = new("Duration unit")
    {
        Since = 2,
        Fits = texts => texts.Any(DurationUnit.IsUnit),
        Also = ["Unit, Time unit", "Unité", "Einheit, Zeiteinheit", "Unidad", "Unità", "Eenheid"],
    };

    public static readonly Column Priority = new("Priority", "Prio", "Priorite")
    {
        IsRequired = true,
        Width = 11,
        Choices = ["1", "2", "3", "4"],
        Help = "From 1, the most urgent, to 4.",
        Also = ["Priorität, Prioridad, Priorità, Prioriteit",
            "Urgency, Urgence, Dringlichkeit, Urgencia, Urgenza, Urgentie"],
    };

    public static readonly Column Needs = new("Needs", "Skills", "Requirements", "Skills needed", "Besoins")
    {
        IsRequired = true,
        Width = 34,
        IsText = true,
        Help =
            "2 x fibre 3; 1 x fibre 1 is two people with level 3 or more in fibre, and a third with level 1 or more. "
            + "One person can cover several domains. Empty: anyone.",
        Also =
        [
            "Required skills, Skills required, Qualifications",
            "Compétences, Compétences requises, Exigences",
            "Bedarf, Anforderungen, Qualifikationen, Qualifikation, Fähigkeiten, Kenntnisse, Kompetenzen",
            "Necesidades, Requisitos, Competencias, Habilidades, Cualificaciones",
            "Competenze, Competenze richieste, Requisiti, Fabbisogno, Necessità, Esigenze",
            "Vaardigheden, Vereisten, Benodigd, Behoefte, Behoeften, Eisen, Competenties, Kwalificaties",
        ],
    };

    public static readonly Column Predecessors = new("Predecessors", "Predecessor ids", "Preds", "After", "Depends on",
        "Dependencies", "Prerequisites", "Follows", "Must follow", "Waits for", "Predecesseurs")
    {
        Repeats = true,
        IsShown = true,
        Width = 16,
        IsText = true,
        Help = "The ids of the interventions that must end first, separated by semicolons.",
        Also =
        [
            "Dependency, Blocked by, Preceded by",
            "Antécédents, Précédents, Prérequis, Préalables, Dépend de, Dépendances, Après",
            "Vorgänger, Abhängig von, Abhängigkeiten, Hängt ab von, Nach",
            "Predecesores, Predecesoras, Antecesores, Precedentes, Depende de, Dependencias, Después de",
            "Predecessori, Precedenti, Precedenze, Dipende da, Dipendenze, Dopo",
            "Voorgangers, Voorafgaande taken, Afhankelijk van, Afhankelijkheden, Na",
        ],
    };

    public static readonly Column Cost = new("Outsourcing cost", "Cost", "Outsource cost", "Outsourcing", "Cout")
    {
        Fits = texts => !texts.Any() || texts.Any(text => text.Any(char.IsAsciiDigit)),
        Width = 19,
        Help = "What a contractor would charge, as a whole number. Empty: it may not be outsourced.",
        Also =
        [
            "Subcontracting cost, Subcontract cost, Contractor cost",
            "Coût de sous-traitance, Coût sous-traitance, Coût d'externalisation, Sous-traitance",
            "Fremdvergabekosten, Kosten Fremdvergabe, Kosten der Fremdvergabe, Vergabekosten, Fremdkosten, "
                + "Outsourcing-Kosten, Fremdvergabe",
            "Coste de subcontratación, Costo de subcontratación, Coste de externalización, Subcontratación",
            "Costo di subappalto, Costo subappalto, Costo di esternalizzazione, Costo esternalizzazione, Subappalto",
            "Uitbestedingskosten, Kosten uitbesteding, Kosten uitbesteden, Uitbesteding",
            "Kosten, Coste, Costo",
        ],
    };

    /// <summary>The columns that are written, in their order; in JSON, the keys.</summary>
    public static readonly Column[] TechnicianColumns =
        [TechnicianId, Name, Absences, PlaceLayout.Start, TimeLayout.OwnDays, TimeLayout.OwnHours];

    /// <inheritdoc cref="TechnicianColumns"/>
    public static readonly Column[] InterventionColumns =
        [Id, Title, Duration, Priority, Needs, Predecessors, Cost, PlaceLayout.Place, TimeLayout.Windows,
            TimeLayout.Due];

    public static readonly Column Technicians = new("Technicians", "Techs", "Staff", "Techniciens")
    {
        IsRequired = true,
        Columns =
        [
            .. TechnicianColumns, AbsentFrom, AbsentTo, .. PlaceLayout.OwnColumns, TimeLayout.AvailableFrom,
            TimeLayout.AvailableUntil, SkillLists.Skills,
        ],
        OtherMeanings = [Meanings.Domain, Meanings.Detail],
        Help = "A row for each technician, and a column of levels for each domain. Add or rename columns freely.",
        Also = ["Employees, Engineers, People", "Personnel, Effectif, Intervenants", "Techniker, Mitarbeiter, Monteure",
            "Técnicos, Empleados, Personal", "Tecnici, Dipendenti, Personale",
                "Technici, Monteurs, Medewerkers, Personeel"],
    };

    public static readonly Column Interventions = new("Interventions", "Jobs", "Tasks")
    {
        IsRequired = true,
        Columns =
        [
            .. InterventionColumns, Unit, .. PlaceLayout.OwnColumns, .. RecordLayout.OfWork, TimeLayout.EarliestStart,
            TimeLayout.LatestStart, TimeLayout.DueTime,
        ],
        OtherMeanings = [Meanings.Detail],
        Help = "A row for each piece of work. '2 x fibre 3' is two people with level 3 or more in fibre. "
            + "Select a cell for help.",
        Also = ["Work orders, Work", "Tâches, Travaux", "Aufträge, Einsätze, Aufgaben, Interventionen, Arbeiten",
            "Intervenciones, Tareas, Trabajos", "Interventi, Lavori, Attività",
            "Opdrachten, Interventies, Taken, Werkzaamheden, Klussen"],
    };

    public static readonly Column Settings = new("Settings", "Parameters", "Parametres")
    {
        IsRequired = true,
        Columns = [Setting.Label, Setting.Value, Setting.Help],
        Help = "Only the first date is required.",
        Also = ["Configuration", "Réglages", "Einstellungen", "Ajustes, Configuración, Parámetros",
            "Impostazioni, Parametri, Configurazione", "Instellingen"],
    };

    public static readonly Column Rules = new("Rules", "Constraints", "Regles")
    {
        Columns = RuleTable.Columns,
        Help = "Optional: what every schedule must respect, one rule a row. Select a cell for help.",
        Also = ["Contraintes", "Regeln", "Reglas, Restricciones", "Regole, Vincoli", "Regels"],
    };

    public static readonly Column AbsenceSheet = new(Absences.Name, "Absent", "Absence dates", "Days off", "Leave",
        "Vacation", "Away", "Unavailable", "Time off", "Conges")
    {
        Since = 2,
        Repeats = true,
        Columns = [Name, Dates, From, To, TimeLayout.HoursAway],
        GridHeader = sheet => ChartCorner.Find(sheet, (row, _) => row.Cells.Count(DateToken.IsDate) > 1),
        Also = Absences.Also,
    };

    public static readonly Column HolidaySheet = new(Setting.Holidays.Name, "Public holidays")
    {
        Since = 2,
        Repeats = true,
        Columns = [Holder, Dates, From, To],
        Also = Setting.Holidays.Also,
    };

    /// <summary>The sheets that are written, and that mark a file as a problem.</summary>
    public static readonly Column[] Sheets = [Technicians, Interventions, Rules, Settings];

    /// <summary>All that are read, but for the sheet of headings.</summary>
    public static readonly Column[] AllSheets =
        [.. Sheets, AbsenceSheet, HolidaySheet, PlaceLayout.PlaceSheet, PlaceLayout.TravelSheet,
            PlaceLayout.DistanceSheet];

    // Under a heading such as "Urlaub" there may as well be the days that are left.
    private static bool AreDates(IEnumerable<string> texts) => !texts.Any() || texts.Any(DateToken.IsDate);
}
