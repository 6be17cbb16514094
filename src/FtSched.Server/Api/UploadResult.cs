using FtSched.Office;
using FtSched.Server.Storage;

namespace FtSched.Server.Api;

/// <summary>The version that an upload made, and how its files were understood.</summary>
internal sealed record UploadResult(
    long Id, int Version, string Name, string Note, DateTimeOffset Saved, long? Score, string? SavedBy,
    IReadOnlyList<Notice> Notices, IReadOnlyList<SheetReading> Sheets)
{
    public static UploadResult Of(
        VersionInfo info, IReadOnlyList<Notice> notices, IReadOnlyList<SheetReading> sheets) =>
        new(info.Id, info.Version, info.Name, info.Note, info.Saved, info.Score, info.SavedBy, notices, sheets);
}
