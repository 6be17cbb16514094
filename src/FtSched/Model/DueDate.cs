namespace FtSched.Model;

/// <summary>When work should have ended.</summary>
/// <param name="Date">The date.</param>
/// <param name="Time">The time; null for the end of that date.</param>
public readonly record struct DueDate(DateOnly Date, TimeOnly? Time = null)
{
    /// <summary>Such as <c>2027-03-09</c> or <c>2027-03-09 14:00</c>.</summary>
    public override string ToString() => $"{Period.Text(Date)} {Period.Text(Time)}".Trim();
}
