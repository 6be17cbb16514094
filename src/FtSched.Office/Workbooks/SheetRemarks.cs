using FtSched.Office.Cells;
using FtSched.Office.Tables;

namespace FtSched.Office.Workbooks;

/// <summary>What people write on a sheet outside its cells: notes, comments and text boxes.</summary>
internal sealed class SheetRemarks(WorkbookPackage package, string part)
{
    private readonly List<PartLink> links = package.LinksOf(part);

    public List<CellNote> Notes()
    {
        // A thread is also saved as a note, in which Excel explains threads to its older versions.
        var threads = Read("threadedComment", "threadedComment");
        var threaded = threads.Select(note => (note.Row, note.Column)).ToHashSet();
        return [.. Read("comments", "comment").Where(note => !threaded.Contains((note.Row, note.Column))), .. threads];
    }

    public IEnumerable<string> TextBoxes() => package.Linked(links, "drawing").SelectMany(package.Elements)
        .Where(xml => xml.LocalName == "txBody").Select(xml => Words.Clean(xml.RichText())).Where(text => text != "");

    private List<CellNote> Read(string kind, string element)
    {
        var notes = new List<CellNote>();
        CellAddress at = default;
        foreach (var xml in package.Linked(links, kind).SelectMany(package.Elements))
        {
            if (xml.LocalName == element)
                at = CellAddress.Parse(xml["ref"]);
            else if (xml.LocalName == "text" && at is { Row: > 0, Column: >= 0 })
                notes.Add(new(at.Row, at.Column, Words.Clean(kind == "comments" ? xml.RichText() : xml.Content())));
        }

        return notes.FindAll(note => note.Text != "");
    }
}
