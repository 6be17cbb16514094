namespace FtSched.Office;

/// <summary>What became of the data that a <see cref="Notice"/> names.</summary>
public enum NoticeKind
{
    /// <summary>It was left out.</summary>
    Unused,

    /// <summary>It is kept as details, which have no effect on the schedule.</summary>
    Detail,

    /// <summary>It was read in a way that the file does not settle.</summary>
    Assumed,
}
