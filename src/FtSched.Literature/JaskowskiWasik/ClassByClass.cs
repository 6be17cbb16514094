using FtSched.Engine;
using FtSched.Literature.Common;

namespace FtSched.Literature.JaskowskiWasik;

/// <summary>
/// A schedule that grows by one urgency class at a time. In its plans job i is intervention i, so connected
/// interventions are assigned together and then improved one by one.
/// </summary>
internal sealed class ClassByClass
{
    private readonly MethodRun run;
    private readonly Plan settled, best, trial;
    private readonly Assigner assigner;
    private readonly HillClimber climber;
    private readonly TailOutsourcing outsourcing;

    public ClassByClass(MethodRun run, Significance significance)
    {
        this.run = run;
        var workload = Workload.Of(run.Instance, run.Staff, outsourced: []);
        (settled, best, trial) = (new(workload), new(workload), new(workload));
        assigner = new Assigner(trial, Array.ConvertAll(run.Staff.Original, significance.Value));
        climber = new HillClimber(run, trial, assigner);
        outsourcing = new TailOutsourcing(run, trial, assigner, climber);
        run.Unfinished = () => trial.ToDraft();
    }

    public void Clear() => settled.Clear();

    /// <summary>
    /// Tries a class in each order. Of equal scores, the one that leaves more for later classes wins.
    /// </summary>
    public void AddBestOf(IEnumerable<Job[]> orders)
    {
        var bestRating = (long.MaxValue, long.MaxValue, int.MaxValue);
        foreach (var order in orders)
        {
            trial.CopyFrom(settled);
            Extend(order);
            var rating = (trial.Score(), outsourcing.Spent(), trial.Staffing());
            if (rating.CompareTo(bestRating) >= 0)
                continue;
            bestRating = rating;
            best.CopyFrom(trial);
        }

        settled.CopyFrom(best);
    }

    private void Extend(Job[] order)
    {
        foreach (var job in order.Where(job => trial.Start[job.Parts[0]] == Draft.Waiting))
        {
            run.Step(job.Parts.Length);
            assigner.TryAssign(job);
        }

        // A whole schedule counts even if the time ends while it is being improved.
        OfferIfWhole();
        climber.Improve();
        outsourcing.Shorten([.. order.SelectMany(job => job.Parts)]);
        OfferIfWhole();
    }

    private void OfferIfWhole()
    {
        if (!trial.Start.Contains(Draft.Waiting))
            run.Offer(trial);
    }
}
