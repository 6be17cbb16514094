using FtSched.Literature.Common;

namespace FtSched.Literature.PokuttaStauffer;

/// <summary>
/// The smallest team for a job, and the least skilled of those. Neighbouring lists mostly ask the same questions, so
/// recent answers are kept.
/// </summary>
internal sealed class TeamMemory(Workload workload)
{
    private const int SlotBits = 15;
    private const int MostNodes = 2000;

    private readonly ExactCover cover = new(workload.Staff, ExactCover.SizeFirst, MostNodes);
    private readonly Answer?[] slots = new Answer?[1 << SlotBits];

    public List<int> Best(int job, ulong[] idle)
    {
        const ulong GoldenRatio = 0x9E3779B97F4A7C15;
        ulong hash = (ulong)job * GoldenRatio;
        foreach (ulong word in idle)
            hash = (hash ^ (hash >> 32) ^ word) * GoldenRatio;
        var answer = slots[hash >> (64 - SlotBits)] ??= new Answer(new ulong[idle.Length], []);
        if (answer.Job != job || !answer.Idle.AsSpan().SequenceEqual(idle))
        {
            answer.Job = job;
            idle.CopyTo(answer.Idle, 0);
            answer.Members.Clear();
            answer.Members.AddRange(cover.Find(workload.Jobs[job].Need, idle));
        }

        return answer.Members;
    }

    private sealed record Answer(ulong[] Idle, List<int> Members)
    {
        public int Job { get; set; } = -1;
    }
}
