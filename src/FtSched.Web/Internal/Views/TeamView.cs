namespace FtSched.Web.Internal.Views;

/// <summary>A team that has work on its day: technician ids, and interventions in the order of their starts.</summary>
internal sealed record TeamView(int Day, int Number, IReadOnlyList<int> Members, IReadOnlyList<InterventionView> Work);
