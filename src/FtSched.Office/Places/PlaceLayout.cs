using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Places;

/// <summary>The sheets and columns of places and of the travel between them.</summary>
internal static class PlaceLayout
{
    public static readonly Column Place = new("Place")
    {
        Since = 2,
        IsShown = true,
        IsFreeText = true,
        IsText = true,
        Width = 26,
        Help = "A name from the sheet Places. Empty: it is done wherever the team is.",
        Also =
        [
            "Place name, Location, Site, Site name, Where", "Lieu, Emplacement, Localisation",
            "Ort, Einsatzort, Standort", "Lugar, Ubicación, Sitio", "Luogo, Località, Sito", "Plaats, Locatie",
            "Town, City, Village, Ville, Commune, Stadt, Localidad, Ciudad, Comune, Città, Stad",
        ],
    };

    public static readonly Column Start = new("Start")
    {
        Since = 2,
        IsShown = true,
        IsFreeText = true,
        IsText = true,
        Width = 22,
        Help = "Where their day starts and ends: a name from the sheet Places. Empty: the base.",
        Also =
        [
            "Start place, Starts from, Starts at, Start location, Home, Depot, Base, Home base",
            "Départ, Lieu de départ, Domicile", "Startort, Wohnort, Zuhause, Standort",
            "Salida, Lugar de salida, Domicilio, Casa", "Partenza, Luogo di partenza, Sede",
            "Vertrek, Startplaats, Standplaats, Thuis, Woonplaats", "Place, Location",
        ],
    };

    public static readonly Column Latitude = new("Latitude")
    {
        Since = 2,
        Fits = AreDegrees,
        Help = "Degrees north, such as 45.1885. A map gives it first.",
        Also = ["Lat, GPS latitude, Home latitude", "Breitengrad, Breite", "Latitud", "Latitudine", "Breedtegraad"],
    };

    public static readonly Column Longitude = new("Longitude")
    {
        Since = 2,
        Fits = AreDegrees,
        Help = "Degrees east, such as 5.7245. West is below 0.",
        Also = ["Lon, Lng, Long, GPS longitude, Home longitude", "Längengrad, Länge", "Longitud", "Longitudine",
            "Lengtegraad"],
    };

    public static readonly Column Coordinates = new("Coordinates")
    {
        Since = 2,
        Fits = texts => !texts.Any() || texts.Any(text => CoordinateText.TryPair(text) is not null),
        Also = ["GPS, GPS coordinates, Coords, Lat/Long, Lat/Lon, Lat/Lng, Latitude/Longitude, Position",
            "Coordonnées, Coordonnées GPS", "Koordinaten", "Coordenadas", "Coördinaten"],
    };

    public static readonly Column Address = new("Address")
    {
        Since = 2,
        IsShown = true,
        IsFreeText = true,
        IsText = true,
        Width = 44,
        Help = "For day sheets and calendars. 'ftsched locate' finds coordinates from it.",
        Also = ["Street address, Site address, Home address", "Adresse", "Anschrift", "Dirección", "Indirizzo",
            "Adres"],
    };

    public static readonly Column Name = new("Name", "Place")
    {
        IsRequired = true,
        IsShown = true,
        IsText = true,
        Width = 30,
        Help = "What the other sheets call it.",
        Also = ["Nom, Nombre, Nome, Naam", .. Place.Also, "Id, Code"],
    };

    /// <summary>The columns that are written, in their order; in JSON, the keys.</summary>
    public static readonly Column[] PlaceColumns = [Name, Latitude, Longitude, Address];

    /// <summary>What makes a place of a technician's or an intervention's own row.</summary>
    public static readonly Column[] OwnColumns = [Latitude, Longitude, Coordinates, Address];

    public static readonly Column PlaceSheet = new("Places")
    {
        Since = 2,
        Columns = [.. PlaceColumns, Coordinates],
        Help = "A row for each place where work is done or a day starts. A right click on most maps gives coordinates.",
        Also = ["Locations, Sites, Towns", "Lieux", "Orte, Standorte", "Lugares, Ubicaciones", "Luoghi",
            "Plaatsen, Locaties"],
    };

    public static readonly Column From = new("From")
    {
        IsShown = true,
        IsText = true,
        Width = 28,
        Also = ["Origin", "De, Départ", "Von", "Desde, Origen", "Da, Partenza", "Van"],
    };

    public static readonly Column To = new("To")
    {
        IsShown = true,
        IsText = true,
        Width = 28,
        Also = ["Destination", "À, Vers, Arrivée", "Nach, Ziel", "Hasta, Destino", "Arrivo, Destinazione", "Naar"],
    };

    public static readonly Column Minutes = new("Minutes")
    {
        Help = "The driving time, as 25 or 0:25.",
        Also = ["Min, Time, Travel time, Driving time, Duration, Seconds, Hours", "Temps, Durée, Temps de trajet",
            "Minuten, Zeit, Fahrzeit, Dauer", "Minutos, Tiempo, Duración", "Minuti, Tempo, Durata",
            "Tijd, Reistijd, Duur"],
    };

    public static readonly Column Kilometres = new("km")
    {
        Help = "The distance. Empty: the straight line, or what the time allows.",
        Also = ["Kilometres, Kilometers, Distance, Metres, Meters, Miles", "Kilometer, Entfernung, Strecke",
            "Kilómetros, Distancia", "Chilometri, Distanza", "Afstand"],
    };

    /// <summary>Of a packed matrix: where a place stands in the lists, and the lists of its drives.</summary>
    public static readonly Column Position = new("Position"), PackedSeconds = new("Seconds to each") { Width = 60 },
        PackedMetres = new("Metres to each") { Width = 60 };

    /// <summary>A list of drives, or a grid of times.</summary>
    public static readonly Column TravelSheet = new("Travel", "Travel times")
    {
        Since = 2,
        Repeats = true,
        GridHeader = TravelReader.GridHeader,
        Columns = [From, To, Minutes, Kilometres, Position, PackedSeconds, PackedMetres],
        Help = "Driving between places. One direction serves for both, unless both are given; ? is not known.",
        Also = ["Road times, Driving times, Drive times, Times, Matrix, Travel matrix, Time matrix, Roads",
            "Trajets, Temps de trajet", "Fahrzeiten, Fahrten", "Trayectos, Tiempos de viaje, Desplazamientos",
            "Tempi di percorrenza, Tempi di viaggio, Tragitti", "Reistijden, Rijtijden"],
    };

    /// <summary>A list of drives, or a grid of distances.</summary>
    public static readonly Column DistanceSheet = new("Distances")
    {
        Since = 2,
        Repeats = true,
        GridHeader = TravelReader.GridHeader,
        Columns = TravelSheet.Columns,
        Help = "Kilometres between places. One direction serves for both, unless both are given; ? is not known.",
        Also = ["Distance matrix, Kilometres, km", "Entfernungen", "Distancias", "Distanze", "Afstanden"],
    };

    private static bool AreDegrees(IEnumerable<string> texts) => !texts.Any() || texts.Any(CoordinateText.IsDegrees);
}
