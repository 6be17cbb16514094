using CsCheck;
using FtSched.Literature.Common;
using FtSched.Model;
using Google.OrTools.Sat;
using static FtSched.Literature.Tests.Examples;
using static FtSched.Tests.Problems;

namespace FtSched.Literature.Tests;

public class CoverTests
{
    [Fact]
    public void The_exact_cover_finds_the_pair_that_the_greedy_one_misses()
    {
        // Technician 0 knows four of the six domains, and leaves two that nobody knows together. 1 and 2 share all six.
        var run = RunOf(WithStaff(
            [[1, 1, 0, 1, 1, 0], [1, 1, 1, 0, 0, 0], [0, 0, 0, 1, 1, 1], [0, 0, 1, 0, 0, 0], [0, 0, 0, 0, 0, 1]],
            Work(1, 60).Needing([.. Enumerable.Range(1, 6).Select(domain => new Requirement(domain, 1, 1))])));
        var need = run.NewPlan().Jobs[0].Need;

        Assert.Equal([0, 3, 4], run.TechnicianIds(new GreedyCover(run.Staff).Find(need, run.Staff.Everybody)));
        Assert.Equal(
            [1, 2], run.TechnicianIds(
                new ExactCover(run.Staff, ExactCover.SizeFirst, 100).Find(need, run.Staff.Everybody)));
    }

    [Theory]
    [InlineData(ExactCover.SizeFirst)]
    [InlineData(3)]
    public void The_exact_cover_agrees_with_the_integer_model(long headCost) => SeededCases.Run(Gen.Int, 40, seed =>
    {
        // Up to 90 technicians and 80 cells, so that sets take more than one word.
        var random = new Random(seed);
        int domains = random.Next(2) == 0 ? 5 : 40;
        int[][] levels = [.. Enumerable.Range(0, random.Next(5, domains == 5 ? 90 : 16))
            .Select(_ => Enumerable.Range(0, domains).Select(_ => random.Next(3)).ToArray())];
        Requirement[] requirements = [..
            from domain in Enumerable.Range(1, domains)
            from level in Enumerable.Range(1, 2)
            select new Requirement(
                domain, level, Math.Min(random.Next(7 - 2 * level), levels.Count(own => own[domain - 1] >= level)))];
        var run = RunOf(WithStaff(levels, Work(1, 60).Needing(requirements)));
        var cover = new ExactCover(run.Staff, headCost, int.MaxValue);

        int[] team = run.TechnicianIds(cover.Find(run.NewPlan().Jobs[0].Need, run.Staff.Everybody));

        Assert.All(requirements, need => Assert.True(
            team.Count(id => levels[id][need.Domain - 1] >= need.Level) >= need.Count));
        Assert.Equal(Optimum(levels, requirements, headCost), team.Sum(id => headCost + levels[id].Sum()));
    });

    private static long Optimum(int[][] levels, Requirement[] requirements, long headCost)
    {
        var model = new CpModel();
        var isIn = Array.ConvertAll(levels, _ => model.NewBoolVar(""));
        model.Add(LinearExpr.Sum(isIn) >= 1);
        foreach (var (domain, level, count) in requirements)
            model.Add(LinearExpr.Sum(isIn.Where((_, id) => levels[id][domain - 1] >= level)) >= count);
        model.Minimize(LinearExpr.WeightedSum(isIn, levels.Select(own => headCost + own.Sum())));
        using var solver = new CpSolver { StringParameters = "num_workers:1 linearization_level:2" };
        Assert.Equal(CpSolverStatus.Optimal, solver.Solve(model));
        return (long)Math.Round(solver.ObjectiveValue);
    }
}
