using FtSched.Formats;
using FtSched.Model;
using FtSched.Office;
using FtSched.Solving;
using Microsoft.AspNetCore.Http;

namespace FtSched.Server;

/// <summary>A request that cannot be carried out as given. The message is for the user.</summary>
internal sealed class Refusal(int status, string message) : Exception(message)
{
    public int Status { get; } = status;

    /// <summary>Where in the input, each with its fault.</summary>
    public IReadOnlyList<(string Place, string Message)> Errors { get; private init; } = [];

    /// <summary>How the columns were understood, as far as the reading got.</summary>
    public IReadOnlyList<SheetReading> Sheets { get; private init; } = [];

    public static Refusal BadRequest(string message) => new(StatusCodes.Status400BadRequest, message);

    public static Refusal NotFound(string what) => new(StatusCodes.Status404NotFound, $"There is no {what}.");

    /// <summary>Null for a bug.</summary>
    public static Refusal? From(Exception error) => error switch
    {
        Refusal refusal => refusal,
        StorageException => new(StatusCodes.Status503ServiceUnavailable, error.Message),
        TableException table => Listing(error, table.Errors.Select(each => (PlaceOf(each), each.Message))),
        InputException input => Listing(error, input.Errors.Select(each =>
            (Path.GetFileName(each.Path) + (each.Line is null ? "" : $", line {each.Line}"), each.Message))),
        BadHttpRequestException { StatusCode: StatusCodes.Status413PayloadTooLarge } => TooLarge(),
        BadHttpRequestException bad when RequestFault.Of(bad) is { } fault =>
            new(StatusCodes.Status400BadRequest, fault.Message) { Errors = [fault] },
        BadHttpRequestException bad => new(bad.StatusCode, bad.Message),
        InvalidProblemException or InvalidDataException => BadRequest(error.Message),
        ArgumentException wrong when wrong.GetType() == typeof(ArgumentException) =>
            BadRequest(wrong.Message.Replace($" (Parameter '{wrong.ParamName}')", "")),
        InfeasibleProblemException or TimeoutException => new(StatusCodes.Status422UnprocessableEntity, error.Message),
        _ => null,
    };

    public static Refusal TooLarge() => new(
        StatusCodes.Status413PayloadTooLarge, $"An upload may have at most {ServerOptions.MostUploadBytes >> 20} MiB.");

    private static Refusal Listing(Exception error, IEnumerable<(string, string)> errors) =>
        new(StatusCodes.Status400BadRequest, error.Message)
        {
            Errors = [.. errors],
            Sheets = (error as TableException)?.Sheets ?? [],
        };

    private static string PlaceOf(CellError error) => error.ToString()[..^(error.Message.Length + 2)];
}
