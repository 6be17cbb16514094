using System.Globalization;
using FtSched.Model;

namespace FtSched.Server.Week;

/// <summary>Between a version's ids and the references and names that outlast it.</summary>
internal static class Naming
{
    public static Intervention? FindWork(this Problem problem, string? reference) =>
        Find(problem.Interventions, work => problem.Labels.Reference(work.Id), reference);

    public static Technician? FindTechnician(this Problem problem, string? name) =>
        Find(problem.Technicians, NameOf, name);

    public static int WorkCalled(this Problem problem, string? reference) =>
        problem.FindWork(reference)?.Id ?? throw Refusal.NotFound($"intervention '{reference}' in this period");

    public static Technician TechnicianCalled(this Problem problem, string? name) =>
        problem.FindTechnician(name) ?? throw Refusal.NotFound($"technician '{name}'");

    public static string NameOf(Technician technician) => string.IsNullOrWhiteSpace(technician.Name)
        ? technician.Id.ToString(CultureInfo.InvariantCulture)
        : technician.Name;

    public static string[] Names(this Problem problem, IEnumerable<int> ids) =>
        [.. problem.Technicians.IntersectBy(ids, each => each.Id).Select(NameOf)];

    public static string[] References(this Problem problem, IEnumerable<int> ids) =>
        [.. ids.Select(problem.Labels.Reference)];

    private static T? Find<T>(IEnumerable<T> all, Func<T, string> nameOf, string? name) where T : class =>
        all.Where(each => nameOf(each).Equals(name?.Trim(), StringComparison.OrdinalIgnoreCase))
            .OrderBy(each => nameOf(each) != name).FirstOrDefault();
}
