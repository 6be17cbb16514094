using FtSched.Literature.Common;
using Google.OrTools.Sat;

namespace FtSched.Literature.BalevGaci;

/// <summary>
/// Model 1 to 5: picks the next team of a day and its work. A large model is cut down to the start's technicians and
/// jobs and the most promising others.
/// </summary>
internal sealed class TeamModel
{
    private const int MostOtherJobs = 16;
    private const int MostOtherTechnicians = 12;
    private const double Effort = 0.0005;

    private readonly MethodRun run;
    private readonly Job[] jobs;
    private readonly Coefficients coefficients;
    private readonly FirstTeam firstTeam;
    private readonly int[] densityRank;

    public TeamModel(MethodRun run, Workload workload)
    {
        this.run = run;
        jobs = workload.Jobs;
        coefficients = new Coefficients(workload);
        firstTeam = new FirstTeam(run, workload, coefficients);
        densityRank = new int[jobs.Length];
        var densestFirst = Enumerable.Range(0, jobs.Length)
            .OrderByDescending(job => (coefficients.Beta[job] / jobs[job].Duration, jobs[job].Duration));
        foreach (var (rank, job) in densestFirst.Index())
            densityRank[job] = rank;
    }

    /// <summary>
    /// The day's idle technicians must be able to do each job, and none is more urgent than the forced one.
    /// </summary>
    public TeamChoice Solve(Day day, List<int> doable, int forced)
    {
        int room = run.Instance.DayLength - jobs[forced].Duration, priority = jobs[forced].Priority;
        var others = doable.FindAll(job => job != forced && jobs[job].Duration <= room);
        others.Sort((a, b) => densityRank[a] - densityRank[b]);
        var start = firstTeam.Find(day, others, forced);
        var work = PromisingJobs(start, others);
        var technicians = PromisingTechnicians(start, day, work);

        var model = new CpModel();
        var x = technicians.ConvertAll(_ => model.NewBoolVar(""));
        var y = work.ConvertAll(_ => model.NewBoolVar(""));
        model.Add(y[0] == 1);
        model.Add(LinearExpr.WeightedSum(y, work.Select(job => jobs[job].Duration)) <= run.Instance.DayLength);
        AddSkills(model, technicians, x, work, y);
        model.Minimize(
            LinearExpr.WeightedSum(x, technicians.Select(technician => coefficients.Alpha(technician, priority)))
            - LinearExpr.WeightedSum(y, work.Select(job => coefficients.Beta[job])));
        foreach (var (place, variable) in x.Index())
            model.AddHint(variable, place < start.Members.Count);
        foreach (var (place, variable) in y.Index())
            model.AddHint(variable, place < start.Work.Count);

        if (OrTools.Solve(run, model, Effort, OrTools.Light) is not { } values)
            return start;
        var found = firstTeam.Rate(
            [.. technicians.Where((_, place) => values[x[place].Index] == 1)],
            [.. work.Where((_, place) => values[y[place].Index] == 1)],
            priority);
        return found.Objective < start.Objective ? found : start;
    }

    /// <summary>
    /// Constraints 3. Jobs that need the same count in a cell share one, and those that the forced job implies go.
    /// </summary>
    private void AddSkills(CpModel model, List<int> technicians, List<BoolVar> x, List<int> work, List<BoolVar> y)
    {
        var needs = work.Index()
            .SelectMany(job => run.Instance.Skills.Needs[jobs[job.Item].Parts[0]], (job, need) => (job.Index, need))
            .Where(entry => entry.Index == 0 || entry.need.Count > jobs[work[0]].Need.Cells[entry.need.Cell]);
        foreach (var places in needs.GroupBy(entry => entry.need, entry => entry.Index))
        {
            var (cell, count) = places.Key;
            var holders = x.Where((_, place) => run.Staff.Holders[cell].Has(technicians[place]));
            var constraint = model.Add(LinearExpr.Sum(holders) >= count);
            if (places.First() == 0)
                continue;
            var isNeeded = places.Count() == 1 ? y[places.First()] : model.NewBoolVar("");
            constraint.OnlyEnforceIf(isNeeded);
            foreach (int place in places.Where(place => y[place].Index != isNeeded.Index))
                model.AddImplication(y[place], isNeeded);
        }
    }

    /// <summary>
    /// The start's jobs, the forced one first; then the most urgent, by how near its team is to doing them.
    /// </summary>
    private List<int> PromisingJobs(TeamChoice start, List<int> others)
    {
        var supply = run.Staff.NewTally();
        var missing = run.Staff.NewTally();
        start.Members.ForEach(member => supply.Add(run.Staff.Holds[member]));
        return [.. start.Work, .. others.Except(start.Work).OrderBy(Remoteness).Take(MostOtherJobs)];

        (int, int) Remoteness(int job)
        {
            missing.CopyFrom(jobs[job].Need);
            missing.Subtract(supply);
            int spare = Math.Max(0, start.Members.Count - jobs[job].Need.Largest());
            return (jobs[job].Priority, Math.Max(0, missing.Largest()) + spare);
        }
    }

    /// <summary>The start's members; then those who meet the most needs of the jobs for their cost.</summary>
    private List<int> PromisingTechnicians(TeamChoice start, Day day, List<int> work)
    {
        List<int> idle = [];
        day.Idle.ListInto(idle);
        return [.. start.Members, .. idle.Except(start.Members).OrderByDescending(Use).Take(MostOtherTechnicians)];

        double Use(int technician)
        {
            double use = 0;
            foreach (int job in work)
            {
                foreach (var (cell, count) in run.Instance.Skills.Needs[jobs[job].Parts[0]])
                    use += run.Staff.CellsOf[technician].Has(cell) ? count * (job == work[0] ? work.Count : 1) : 0;
            }

            return use / coefficients.Alpha(technician, 0);
        }
    }
}
