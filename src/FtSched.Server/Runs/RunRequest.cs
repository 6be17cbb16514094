using FtSched.Model;

namespace FtSched.Server.Runs;

internal enum RunKind
{
    Solve,
    Replan,
    Advise,
}

internal enum RunPriority
{
    Batch,
    Planner,
}

internal enum RunState
{
    Waiting,
    Running,
    Done,
    Cancelled,
    Interrupted,
    Failed,
}

// It is stored as JSON, so its names are part of the database's format as well as the API's.
/// <summary>What to run.</summary>
internal sealed record RunRequest
{
    public const double MostSeconds = 3600;

    private const int LongestKey = 200;

    public required long ProblemId { get; init; }

    public RunKind Kind { get; init; }

    public double Seconds { get; init; } = 10;

    public int Seed { get; init; } = 1;

    public int? FromDay { get; init; }

    /// <summary>
    /// The local time before which nothing changes. By default it is the clock's, for a plan that has a now and for a
    /// replan without <see cref="FromDay"/>.
    /// </summary>
    public DateTime? Now { get; init; }

    public double? Calm { get; init; }

    public int[]? NotDone { get; init; }

    public int[]? New { get; init; }

    public long? TrainingCost { get; init; }

    public long? HiringCost { get; init; }

    public long? Sum { get; init; }

    public RunPriority Priority { get; init; }

    /// <summary>Chosen by the client, so that sending the request again makes no second run.</summary>
    public string? Key { get; init; }

    public long? Moves { get; init; }

    /// <summary>At most so many; a worker never uses more than its own.</summary>
    public int? Threads { get; init; }

    public string? Algorithm { get; init; }

    /// <summary>A measurement: it always starts from nothing, and is not saved by itself.</summary>
    public bool Trial { get; init; }

    public RunLane LaneFor(bool isFromPage) =>
        isFromPage || Priority == RunPriority.Planner ? RunLane.Planner : RunLane.Batch;

    public void ThrowIfWrong(Problem problem, Schedule? current)
    {
        int[] unknown = [.. (NotDone ?? []).Concat(New ?? []).Except(problem.Interventions.Select(each => each.Id))];
        string? fault =
            Seconds is not (> 0 and <= MostSeconds) ? $"seconds is {Seconds}; give more than 0, up to {MostSeconds}."
            : !Enum.IsDefined(Kind) ? "kind must be one of solve, replan and advise."
            : Moves < 0 || Threads < 1 ? "Give moves from 0 up, and threads from 1 up."
            : Key?.Length > LongestKey ? $"key may have up to {LongestKey} characters."
            : Kind != RunKind.Solve && (Trial || Algorithm is not null) ? "algorithm and trial need the kind solve."
            : Kind != RunKind.Replan && (FromDay ?? Calm ?? (object?)NotDone ?? New) is not null
                ? "fromDay, calm, notDone and new need the kind replan."
            : Kind != RunKind.Advise && (TrainingCost ?? HiringCost ?? Sum) is not null
                ? "trainingCost, hiringCost and sum need the kind advise."
            : TrainingCost < 0 || HiringCost < 0 || Sum < 0 ? "A cost is below 0; give costs from 0 up."
            : Kind != RunKind.Replan ? null
            : unknown is [var id, ..] ? $"Intervention {id} is not in the problem."
            : FromDay < 1 || FromDay > Limits.MaxDays
                ? $"Replanning needs fromDay, from 1 to {Limits.MaxDays}, or now."
            : Calm < 0 ? $"calm is {Calm}; give a number from 0 up."
            : current is null ? "There is no schedule to replan yet; solve first."
            : null;
        if (fault is not null)
            throw Refusal.BadRequest(fault);
    }
}

/// <summary>A run as it stands. The score is that of its best schedule so far.</summary>
internal sealed record RunInfo(
    long Id, long ProblemId, int Version, RunKind Kind, RunState State, long? Score, long? LowerBound, string? Error,
    string? Warning, int Attempts, int? AcceptedAs)
{
    /// <summary>Why a run that has not ended may be held up.</summary>
    public string? Warning { get; } = State > RunState.Running ? null : Warning;

    public bool HasEnded => State > RunState.Running;
}
