using FtSched.Server.Exchange;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Mvc;

namespace FtSched.Server.Api;

/// <summary>A request with a problem's files. If remembered is set, the choices made on the page apply.</summary>
internal sealed record UploadRequest(
    HttpRequest Request,
    IReadingMemory Memory,
    [FromQuery(Name = "encoding")] string? Encoding,
    [FromQuery(Name = "remembered")] bool? Remembered)
{
    public async Task<Imported> Read() => (await Receive())(null);

    /// <summary>Gives a reader of the files: as a problem, or as an export for the plan that it is given.</summary>
    public async Task<Func<MergeTarget?, Imported>> Receive()
    {
        var files = await Files(Request);
        var choices = Remembered is true ? Import.Recall(Memory, files) : ReadingChoices.None;
        return target => Import.Read(files, choices with { Encoding = Encoding ?? choices.Encoding }, target);
    }

    private static async Task<Dictionary<string, byte[]>> Files(HttpRequest request)
    {
        if (request.ContentType?.StartsWith("multipart/form-data", StringComparison.OrdinalIgnoreCase) is not true)
        {
            byte[] body = await ProblemEndpoints.Bytes(request.Body);
            return new() { [body is [(byte)'P', (byte)'K', ..] ? "problem.xlsx" : "problem.json"] = body };
        }

        Dictionary<string, byte[]> files = [];
        foreach (var file in await FormFiles(request))
            files[Path.GetFileName(file.FileName)] = await ProblemEndpoints.Bytes(file.OpenReadStream());
        return files;
    }

    private static async Task<IFormFileCollection> FormFiles(HttpRequest request)
    {
        try
        {
            return (await request.ReadFormAsync()).Files;
        }
        catch (IOException error) when (error is not BadHttpRequestException)
        {
            throw Refusal.BadRequest("The form ends before its last boundary; send it again.");
        }
    }
}
