using FtSched.Model;
using FtSched.Server.Exchange;
using Microsoft.AspNetCore.Components.Forms;

namespace FtSched.Server.Page;

/// <summary>Reads the files that were chosen or dropped on the page.</summary>
internal static class Upload
{
    private const int MostFiles = 20;

    public static async Task<(Problem Problem, Schedule? Schedule)> Read(InputFileChangeEventArgs chosen)
    {
        var given = chosen.GetMultipleFiles(int.MaxValue);
        if (given.Count > MostFiles)
            throw Refusal.BadRequest($"Give the files of one problem, at most {MostFiles}.");
        if (given.Sum(file => file.Size) > ServerOptions.MostUploadBytes)
            throw Refusal.TooLarge();
        Dictionary<string, byte[]> files = [];
        foreach (var file in given)
        {
            await using var stream = file.OpenReadStream(ServerOptions.MostUploadBytes);
            files[Path.GetFileName(file.Name)] = await Api.ProblemEndpoints.Bytes(stream);
        }

        return Import.Read(files);
    }
}
