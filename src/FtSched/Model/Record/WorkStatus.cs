namespace FtSched.Model;

/// <summary>How far an intervention has come.</summary>
public enum WorkStatus
{
    /// <summary>Nothing has been reported.</summary>
    Planned,

    /// <summary>It stays with its team until its expected end.</summary>
    Started,

    /// <summary>It is finished, and frees its successors.</summary>
    Done,

    /// <summary>It is to be planned again.</summary>
    NotDone,

    /// <summary>It is out of the plan, and nothing waits for it.</summary>
    Cancelled,
}
