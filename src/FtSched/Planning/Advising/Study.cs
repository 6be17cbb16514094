using System.Collections.Immutable;
using FtSched.Checking;
using FtSched.Engine;
using FtSched.Model;
using FtSched.Proofs;
using FtSched.Solving;

namespace FtSched.Planning;

/// <summary>Solves the screened changes beside the unchanged problem, in two rounds, and judges their gains.</summary>
internal sealed class Study(Trial current, AdviceOptions options, Effort effort)
{
    // Shares of the effort that is left: all trials, the best few, and their schedules carried back.
    private const double FirstRoundShare = 0.5;
    private const double SecondRoundShare = 0.7;
    private const double CarryBackShare = 0.5;

    private const int Controls = 3;
    private const int Finalists = 5;
    private const int LeastTrainings = 3;
    private const int MostTrainings = 12;

    // A shorter trial would hardly get past its set-up.
    private const double TrialMillisecondsEach = 4;

    private readonly Problem problem = current.Problem;
    private long noise;

    private long LowerBound => Math.Max(current.LowerBound, options.KnownLowerBound);

    public Advice Run()
    {
        var sketch = SketchOfCurrent();
        Trial[] trials = [.. Screen(sketch).Select(change => Trial.Of(problem, change).Adopt(current.Schedule))];
        Trial[] controls = [.. Enumerable.Range(0, Controls).Select(_ => Trial.Of(problem).Adopt(current.Schedule))];
        effort.SolveEach([.. controls, .. trials], FirstRoundShare);
        Trial[] finalists = [.. Finals(trials)];
        effort.SolveEach([.. controls, .. finalists], SecondRoundShare);
        noise = Advisor.NoiseOf(controls, LowerBound);
        Array.ForEach([.. controls, .. trials], trial => current.Adopt(trial.Schedule));
        CarryBack([.. trials.Where(trial => Gains(trial) && trial.Score.Total >= LowerBound)]);

        var gaining = Ranked(trials.Where(Gains)).ToList();
        var together = Combine(gaining);
        var strain = new Strain(SketchOfCurrent());
        var curve = BudgetCurve(trials);
        return new Advice(problem)
        {
            Schedule = current.Schedule,
            Score = current.Score,
            LowerBound = LowerBound,
            Noise = noise,
            Pressures = [.. strain.Pressures()],
            ScarceSkills = [.. strain.ScarceSkills()],
            AbsenceCosts = [.. strain.AbsenceCosts()],
            AbsenceDelays = strain.AbsenceDelays().ToImmutableDictionary(),
            Suggestions = [.. gaining.Select(Suggest)],
            WithoutGain =
                [.. trials.Where(trial => trial.WasSolved && !Gains(trial)).Select(trial => trial.Changes[0])],
            Together = together is null ? null : Suggest(together),
            BudgetCurve = [.. curve.Select(point => new BudgetPoint(point.Budget, point.Score.Total))],
            BudgetScores = [.. curve.Select(point => point.Score)],
        };
    }

    private Sketch SketchOfCurrent()
    {
        var (left, schedule) = Remainder.Ahead(problem, current.Schedule!);
        var instance = Feasibility.Index(left, cutAs: schedule);
        return new Sketch(instance, schedule.ToDraft(instance));
    }

    private IEnumerable<Change> Screen(Sketch sketch)
    {
        if (current.Score.Total == 0 || effort.IsSpent)
            return [];
        var candidates = new Candidates(sketch, new Strain(sketch));
        Change[] others =
            [.. candidates.Hires().Take(2), .. candidates.Absences(problem).Take(2), .. candidates.Budgets()];
        var each = TimeSpan.FromMilliseconds(TrialMillisecondsEach * Math.Max(1, problem.Interventions.Length));
        double room = effort.RunsThatFit(FirstRoundShare, each) - Controls - others.Length ?? MostTrainings / 2;
        return [.. candidates.Trainings().Take((int)Math.Clamp(room, LeastTrainings, MostTrainings)), .. others];
    }

    /// <summary>
    /// The best of each kind and then the next best, since a hire or a large budget would outscore the rest.
    /// </summary>
    private static IEnumerable<Trial> Finals(Trial[] trials) => trials
        .OrderBy(trial => trial.Score.Total)
        .GroupBy(trial => trial.Changes[0].Kind)
        .SelectMany(kind => kind.Select((trial, place) => (trial, place, IsOther: kind.Key != ChangeKind.Train)))
        .OrderBy(each => (each.place, each.IsOther))
        .Take(Finalists)
        .Select(each => each.trial);

    /// <summary>A trial may just have been lucky. If so, its schedule can be mended to do without the change.</summary>
    private void CarryBack(Trial[] trials)
    {
        Trial[] mended = Array.ConvertAll(trials, _ => Trial.Of(problem));
        effort.RunEach(
            [.. trials.Zip(mended)],
            options.Sum is null ? 1 : CarryBackShare,
            (pair, limits) => pair.Second.Mend(pair.First.Schedule!, limits, effort.Token));
        Array.ForEach(mended, trial => current.Adopt(trial.Schedule));
    }

    private bool Gains(Trial trial) =>
        trial.Score.Total < LowerBound || trial.Score.Total < current.Score.Total - noise;

    /// <summary>Of the budgets, only the smallest that gains.</summary>
    private IEnumerable<Trial> Ranked(IEnumerable<Trial> gaining) => gaining
        .DistinctBy(trial => trial.Changes[0].Kind == ChangeKind.Budget ? null : trial)
        .OrderByDescending(
            trial => options.HasCosts ? (current.Score.Total - trial.Score.Total) / (double?)CostOf(trial) : 0)
        .ThenBy(trial => trial.Score.Total);

    /// <summary>
    /// Takes the ranked changes while the sum lasts, and solves them together, since gains do not add up.
    /// </summary>
    private Trial? Combine(List<Trial> ranked)
    {
        List<Trial> chosen = [];

        // Two absences of one technician would be moved to the same days.
        var compatible = ranked.DistinctBy(
            trial => trial.Changes[0] is { Kind: ChangeKind.Absence } move ? move.TechnicianId : (object?)trial);
        foreach (var trial in compatible.Where(trial => chosen.Sum(CostOf) + CostOf(trial) <= options.Sum))
            chosen.Add(trial);
        if (chosen.Count < 2)
            return chosen.FirstOrDefault();

        var together = Trial.Of(problem, [.. chosen.Select(trial => trial.Changes[0])]);
        chosen.ForEach(trial => together.Adopt(trial.Schedule));
        if (together.Schedule is not null && !effort.IsSpent)
            effort.Solve(together, 1);
        var best = chosen.MinBy(trial => trial.Score.Total)!;
        return together.Score.Total < best.Score.Total ? together : best;
    }

    private long? CostOf(Trial trial) => Advisor.CostOf(trial.Changes, problem, options);

    private Suggestion Suggest(Trial trial) =>
        new(trial, problem, current.Score) { IsProven = trial.Score.Total < LowerBound, Cost = CostOf(trial) };

    /// <summary>A schedule for a smaller budget serves a larger one too, and a gain within the noise is none.</summary>
    private List<(long Budget, Score Score)> BudgetCurve(Trial[] trials)
    {
        List<(long Budget, Score Score)> points = [(problem.Budget, current.Score)];
        foreach (var trial in trials.Where(trial => trial.WasSolved && trial.Changes[0].Kind == ChangeKind.Budget))
        {
            var last = points[^1].Score;
            points.Add((trial.Problem.Budget, Gains(trial) && trial.Score.Total < last.Total ? trial.Score : last));
        }
        return points;
    }
}
