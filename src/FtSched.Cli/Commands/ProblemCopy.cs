using FtSched.Model;
using FtSched.Office;
using FtSched.Office.Tables;

namespace FtSched.Cli.Commands;

/// <summary>
/// A changed problem as a copy of the user's own files. Where that cannot be, it is written afresh, the original is
/// kept, and the user is told.
/// </summary>
internal sealed class ProblemCopy
{
    private readonly string source;
    private readonly Target target;
    private readonly Problem changed;
    private readonly Dictionary<string, byte[]>? files;
    private readonly List<string> replacedFormulas = [];
    private readonly string? obstacle;

    public ProblemCopy(string source, Target target, Problem changed)
    {
        (this.source, this.target, this.changed) = (source, target, changed);
        var form = FormFinder.OfProblem(source);
        if (form == FileForm.Json)
            return;
        try
        {
            if (form != target.Form || PlanTarget.HasMacros(source) != PlanTarget.HasMacros(target.Path))
                obstacle = "It is in another form.";
            else
                files = StoredProblem.Open(source, Files.ReadOptions).Revised(changed, replacedFormulas);
        }
        catch (TableException error)
        {
            obstacle = $"A copy cannot take the change: {error.Errors[0]}";
        }

        if (obstacle is not null && (Files.AreSame(source, target.Path) || PlanTarget.HasMacros(target.Path)))
        {
            throw new UsageException($"Nothing was written, since '{target.Path}' would lack your own formatting and "
                + $"sheets. {obstacle} Name a new .xlsx file or folder with -o.");
        }

        if (files is not null && target.OtherProblemFiles(files.Keys) is [var stray, ..])
            throw new UsageException($"'{stray}' would be read with the problem. Remove it, or choose another folder.");
    }

    public void Write(string path)
    {
        if (files is null)
        {
            PlanFiles.WriteProblem(changed, path, target.Form);
            return;
        }

        StoredProblem.Write(
            [.. files.Select(file => (target.Form == FileForm.Csv ? Path.Combine(path, file.Key) : path, file.Value))]);
    }

    public void Tell()
    {
        if (obstacle is not null)
        {
            Console.Error.WriteLine($"ftsched: warning: '{target.WrittenPath}' is written afresh. It has your details, "
                + $"but not your own headings, formatting, formulas, or unused sheets and cells; '{source}' still has "
                + $"them. {obstacle}");
        }
        else if (replacedFormulas.Count > 0)
        {
            Console.Error.WriteLine($"ftsched: note: '{target.WrittenPath}' loses the formulas that '{source}' has in "
                + $"{TableAccount.Some([.. replacedFormulas.Distinct()])}, since their cells changed or went.");
        }
    }
}
