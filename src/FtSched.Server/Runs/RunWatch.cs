using System.Diagnostics;
using FtSched.Model;
using FtSched.Server.Storage;

namespace FtSched.Server.Runs;

/// <summary>
/// Stores a run's best schedule and listens for its cancelling, on a thread of its own, so that the search never waits
/// for the database.
/// </summary>
internal sealed class RunWatch : IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(250);

    // In case an announcement is missed.
    private static readonly TimeSpan AskInterval = TimeSpan.FromSeconds(1);

    private readonly Database database;
    private readonly RunClaims claims;
    private readonly Claim claim;
    private readonly CancellationTokenSource stop;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly CancellationTokenSource ended = new();
    private readonly Thread thread;
    private volatile Lazy<Best>? best;
    private volatile bool shouldAsk;
    private Lazy<Best>? saved;

    public RunWatch(Database database, RunClaims claims, Claim claim, CancellationTokenSource stop)
    {
        (this.database, this.claims, this.claim, this.stop) = (database, claims, claim, stop);
        database.Announced += Hear;
        thread = new(Watch) { IsBackground = true, Name = $"Watch of run {claim.Id}" };
        thread.Start();
    }

    public TimeSpan Elapsed => clock.Elapsed;

    public void Offer(Schedule schedule, long score, long? lowerBound) =>
        Offer(new(new Best(schedule, score, lowerBound)));

    /// <summary>For a schedule that takes time to make, since most are soon bettered.</summary>
    public void Offer(Lazy<Best> later) => best = later;

    /// <summary>Stores the last offer, if that is still to do.</summary>
    public void Save()
    {
        if (best is not { } now || ReferenceEquals(now, saved))
            return;
        claims.Keep(claim, now.Value.Schedule, now.Value.Score, now.Value.LowerBound);
        saved = now;
    }

    public void Dispose()
    {
        database.Announced -= Hear;
        ended.Cancel();
        thread.Join();
        ended.Dispose();
    }

    private void Hear(string topic)
    {
        if (topic == Database.Everything || topic == RunClaims.CancelTopic(claim.Id))
            shouldAsk = true;
    }

    private void Watch()
    {
        var asked = TimeSpan.Zero;
        while (!ended.Token.WaitHandle.WaitOne(Interval))
        {
            try
            {
                if (shouldAsk || Elapsed - asked >= AskInterval)
                {
                    (shouldAsk, asked) = (false, Elapsed);
                    if (!claims.MayGoOn(claim, claim.Spent + Elapsed))
                        stop.Cancel();
                }

                Save();
            }
            catch (Exception)
            {
                // The search goes on, and this schedule or a better one is saved later. A fault that stays ends
                // the run at its last save, where here it would end the process.
            }
        }
    }

    internal sealed record Best(Schedule Schedule, long Score, long? LowerBound);
}
