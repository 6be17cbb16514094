using FtSched.Engine;

namespace FtSched.Exact.Teams;

/// <summary>What the team of some interventions must have, and who can help with it.</summary>
/// <param name="Work">The interventions, which all have the same needs.</param>
/// <param name="Candidates">The technicians who help with some need.</param>
/// <param name="Masks">By candidate, a bit for each need that they help with.</param>
/// <param name="Counts">By need. The first is the least number of candidates in a team.</param>
internal sealed record Crew(int[] Work, int[] Candidates, ulong[] Masks, int[] Counts)
{
    // Leaving further needs out only makes teams cheaper, and the bound weaker.
    private const int MostNeeds = 63;
    private const int NodesForSize = 200;

    public static IEnumerable<int[]> GroupByNeeds(Instance instance) => Enumerable.Range(0, instance.Count)
        .GroupBy(index => string.Join(',', instance.Skills.Needs[index].Select(need => (need.Cell, need.Count))))
        .Select(group => group.ToArray());

    public static Crew For(Instance instance, int[] work)
    {
        Need[] needs = [.. instance.Skills.Needs[work[0]].Take(MostNeeds)];
        ulong[] masks = new ulong[instance.TechnicianCount];
        for (int need = 0; need < needs.Length; need++)
        {
            foreach (int holder in instance.Skills.Holders[needs[need].Cell])
                masks[holder] |= 2UL << need | 1;
        }

        var crew = new Crew(
            work,
            [.. Enumerable.Range(0, masks.Length).Where(technician => masks[technician] != 0)],
            Array.FindAll(masks, mask => mask != 0),
            [1, .. needs.Select(need => need.Count)]);
        int[] heads = Array.ConvertAll(masks, _ => 1);
        crew.Counts[0] = Math.Max(1, CheapestTeam.Find(crew, heads, long.MaxValue, NodesForSize).LeastPrice);
        return crew;
    }
}
