using FtSched.Literature.Common;
using FtSched.Model;
using FtSched.Running;
using FtSched.Solving;

namespace FtSched.Literature.Tests;

/// <summary>
/// Small problems for the parts of the methods. Without predecessors, job i is the i-th intervention.
/// </summary>
internal static class Examples
{
    public static CancellationToken Token => TestContext.Current.CancellationToken;

    public static TheoryData<string> Names => [.. PublishedMethods.All.Select(solver => solver.Name)];

    public static Solver Named(string name) => PublishedMethods.All.Single(solver => solver.Name == name);

    /// <summary>Technicians with ids from 0 and these levels, of at most 2, in each domain.</summary>
    public static Problem WithStaff(int[][] levels, params Intervention[] work) => new(new()
    {
        DomainCount = levels[0].Length,
        LevelCount = 2,
        Technicians = [.. levels.Select((own, id) => new Technician { Id = id, Levels = [.. own] })],
        Interventions = [.. work],
    });

    public static Intervention Needing(this Intervention work, params Requirement[] requirements) =>
        work with { Requirements = [.. requirements] };

    public static Intervention Costing(this Intervention work, long? cost) => work with { OutsourcingCost = cost };

    public static MethodRun RunOf(Problem problem)
    {
        var run = new SolveRun(problem, new SolveOptions { TimeLimit = null }, null, Token);
        return new MethodRun(run, run.Instance);
    }

    public static Plan NewPlan(this MethodRun run) => new(Workload.Of(run.Instance, run.Staff, outsourced: []));

    /// <summary>The index of the intervention with an id.</summary>
    public static int Job(this MethodRun run, int id) =>
        Array.FindIndex(run.Instance.Interventions, intervention => intervention.Id == id);

    public static int[] Ids(this MethodRun run, IEnumerable<int> interventions) =>
        [.. interventions.Select(index => run.Instance.Interventions[index].Id)];

    public static int[] TechnicianIds(this MethodRun run, IEnumerable<int> members) =>
        [.. members.Select(member => run.Instance.Problem.Technicians[run.Staff.Original[member]].Id).Order()];

    /// <summary>Adds a team that does its jobs back to back from the start of a day.</summary>
    public static Team AddTeam(this Plan plan, int day, List<int> members, params int[] jobs)
    {
        var team = plan.Day(day).Open();
        team.Join(members);
        foreach (int job in jobs)
            plan.Place(job, team, team.Day.Begin + team.Load);
        return team;
    }

    /// <summary>A part that offers an optimal schedule ends its run there.</summary>
    public static void UntilOptimal(Action action) =>
        Assert.Equal(StopReason.Optimal, Assert.Throws<MethodStoppedException>(action).Reason);
}
