using FtSched.Office;
using FtSched.Office.Cells;
using FtSched.Server.Exchange;
using FtSched.Server.Storage;
using Microsoft.AspNetCore.Components.Forms;

namespace FtSched.Server.Page;

/// <summary>The files that were chosen or dropped on the page, read again at each change of what they mean.</summary>
public sealed class Upload
{
    private const int MostFiles = 20;

    private readonly Dictionary<string, byte[]> files = [];
    private readonly IReadingMemory memory;
    private readonly MergeTarget? target;

    private Upload(IReadingMemory memory, MergeTarget? target) => (this.memory, this.target) = (memory, target);

    internal string Title => string.Join(", ", files.Keys);

    internal bool IsCsv => Import.AreCsv(files);

    internal ReadingChoices Choices { get; private set; } = ReadingChoices.None;

    /// <summary>Null while the files cannot be read.</summary>
    internal Imported? Result { get; private set; }

    internal Refusal? Refusal { get; private set; }

    internal IReadOnlyList<SheetReading> Sheets => Result?.Sheets ?? Refusal?.Sheets ?? [];

    /// <summary>JSON and ROADEF files that were read without a remark need no second look.</summary>
    internal bool IsPlain => Result is { Sheets: [], Notices: [] };

    internal static async Task<Upload> Read(
        InputFileChangeEventArgs chosen, IReadingMemory memory, MergeTarget? target = null)
    {
        var upload = new Upload(memory, target);
        var given = chosen.GetMultipleFiles(int.MaxValue);
        upload.Refusal =
            given.Count > MostFiles ? Refusal.BadRequest($"Give the files of one problem, at most {MostFiles}.")
            : given.Sum(file => file.Size) > ServerOptions.MostUploadBytes ? Refusal.TooLarge()
            : null;
        if (upload.Refusal is not null)
            return upload;
        foreach (var file in given)
        {
            await using var stream = file.OpenReadStream(ServerOptions.MostUploadBytes);
            upload.files[Path.GetFileName(file.Name)] = await Api.ProblemEndpoints.Bytes(stream);
        }

        upload.ReadAfter(() => upload.Choices = Import.Recall(memory, upload.files));
        return upload;
    }

    internal Imported ReadFor(MergeTarget? plan) => Import.Read(files, Choices, plan);

    internal bool IsChosen(SheetReading sheet, ColumnReading column) =>
        Choices.Headings.Any(each => each.Sheet == sheet.Name && each.Heading == Words.Fold(column.Heading));

    /// <summary>A null meaning leaves the column to the reader again.</summary>
    internal void Choose(SheetReading sheet, ColumnReading column, string? meaning) => ReadAfter(() =>
    {
        memory.RememberHeading(sheet.Name, Words.Fold(column.Heading), meaning);
        Choices = Choices with { Headings = memory.Recall().Headings };
    });

    internal void ChooseEncoding(string? name) => ReadAfter(() =>
    {
        memory.RememberEncoding(name);
        Choices = Choices with { Encoding = name };
    });

    internal void ForgetChoices() => ReadAfter(() =>
    {
        memory.ForgetAll();
        Choices = ReadingChoices.None;
    });

    private void ReadAfter(Action change)
    {
        try
        {
            change();
            (Result, Refusal) = (ReadFor(target), null);
        }
        catch (Exception error) when (Refusal.From(error) is { } refusal)
        {
            (Result, Refusal) = (null, refusal);
        }
    }
}
