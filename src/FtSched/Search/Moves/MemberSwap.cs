using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using FtSched.Search.State;

namespace FtSched.Search.Moves;

/// <summary>Prices a change of one member, without making it.</summary>
internal sealed class MemberSwap(WorkingSchedule schedule)
{
    private readonly SkillVectors vectors = schedule.Vectors;
    private readonly Vector256<byte>[] skills = schedule.Vectors.NewRow();

    /// <summary>The team's skill cost afterwards; past the limit, any figure above it. Either may be nobody.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining | MethodImplOptions.AggressiveOptimization)]
    public long CostAfter(Team team, int joining, int leaving, long limit)
    {
        if (team.IsIdle)
            return 0;
        int size = team.Size + (joining != vectors.Nobody ? 1 : 0) - (leaving != vectors.Nobody ? 1 : 0);
        if (size > vectors.LargestTeam)
            return limit + 1;
        vectors.Swap(team.Skills, joining, leaving, skills);
        return schedule.SkillCost(team.Work, skills, size, team.Day, limit);
    }
}
