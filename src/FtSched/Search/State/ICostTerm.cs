namespace FtSched.Search.State;

/// <summary>
/// A price on the days that work has, which whoever asks for a walk hands to it. It shifts a move's threshold and is no
/// part of the cost, so a lasting violation outweighs it. Outsourced work has the day <c>Draft.Outsourced</c>.
/// </summary>
internal interface ICostTerm
{
    /// <summary>How many of its offenders are too many for the schedule to count as valid.</summary>
    int Excess { get; }

    /// <summary>The work that pays the price.</summary>
    ReadOnlySpan<int> Offenders { get; }

    /// <summary>The day to try more often than others; below 0 for none.</summary>
    int FavouredDay(int intervention);

    long PriceOfMoving(ReadOnlySpan<int> work, int from, int to);

    void NoteDay(int intervention, int day);

    /// <summary>Called whenever the weights of violations are updated.</summary>
    void Update();
}
