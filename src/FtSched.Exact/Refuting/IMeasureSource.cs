namespace FtSched.Exact.Refuting;

/// <summary>Makes measures to order.</summary>
internal interface IMeasureSource : IDisposable
{
    /// <summary>New measures, one of which the given work overloads; none if the work seems to fit.</summary>
    /// <param name="period">When the work must be done.</param>
    /// <param name="shares">By intervention, how much of it must be done then, from 0 to 1.</param>
    IReadOnlyList<Measure> Against(Period period, double[] shares);
}
