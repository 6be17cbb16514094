using System.Numerics;
using FtSched.Engine;

namespace FtSched.Exact.Patterns;

/// <summary>
/// Every team that would lose some intervention by losing any member, with what it can do. Any other team can do the
/// same as a smaller one. A team is a bit mask of technicians.
/// </summary>
internal sealed class TightTeams
{
    private const int MostTechnicians = 20;
    private const int MostInterventions = 256;

    private readonly int words;
    private readonly List<ulong> abilities = [];

    public TightTeams(Instance instance, CancellationToken token)
    {
        words = (instance.Count + 63) / 64;
        int[] holders = Array.ConvertAll(instance.Skills.Holders, all => all.Sum(technician => 1 << technician));
        ulong[][] barred = Barred(instance);
        short[] doable = new short[1 << instance.TechnicianCount];
        ulong[] unable = new ulong[words];
        for (int team = 1; team < doable.Length; team++)
        {
            token.ThrowIfCancellationRequested();
            Array.Clear(unable);
            for (int cell = 0; cell < holders.Length; cell++)
            {
                int first = int.PopCount(team & holders[cell]) * words;
                for (int word = 0; word < words; word++)
                    unable[word] |= barred[cell][first + word];
            }

            int count = instance.Count;
            foreach (ulong word in unable)
                count -= BitOperations.PopCount(word);
            doable[team] = (short)count;
            int rest = team;
            while (rest != 0 && doable[team ^ (rest & -rest)] < count)
                rest &= rest - 1;
            if (rest != 0)
                continue;
            Members.Add(team);
            foreach (ulong word in unable)
                abilities.Add(~word);
        }
    }

    public List<int> Members { get; } = [];

    /// <summary>Whether the problem is small enough to look at every team.</summary>
    public static bool AreFew(Instance instance) =>
        instance.TechnicianCount <= MostTechnicians && instance.Count <= MostInterventions;

    /// <summary>A bit for each intervention that the team at an index can do.</summary>
    public ReadOnlySpan<ulong> AbilitiesOf(int index) =>
        System.Runtime.InteropServices.CollectionsMarshal.AsSpan(abilities).Slice(index * words, words);

    /// <summary>By cell, then number of holders in the team: the interventions that need more.</summary>
    private ulong[][] Barred(Instance instance)
    {
        ulong[][] barred =
            Array.ConvertAll(instance.Skills.Holders, _ => new ulong[(instance.TechnicianCount + 1) * words]);
        for (int intervention = 0; intervention < instance.Count; intervention++)
        {
            foreach (var (cell, count) in instance.Skills.Needs[intervention])
            {
                for (int held = 0; held < count; held++)
                    barred[cell][held * words + intervention / 64] |= 1UL << intervention;
            }
        }

        return barred;
    }
}
