using System.Collections.Immutable;
using FtSched.Model;

namespace FtSched.Generation;

/// <summary>Draws technicians, with their levels and days off.</summary>
internal sealed class TechnicianGenerator(FamilyProfile profile, Dice dice)
{
    private const int DaysWithAbsences = 40;

    public ImmutableArray<Technician> Generate(int count) => [.. Enumerable.Range(1, count).Select(Draw)];

    private Technician Draw(int id)
    {
        int[] levels = [.. Enumerable.Range(0, profile.Domains).Select(_ => DrawLevel())];
        if (levels.Max() == 0)
            levels[dice.Below(levels.Length)] = 1;
        return new Technician { Id = id, Levels = [.. levels], DaysOff = DrawDaysOff() };
    }

    private int DrawLevel()
    {
        if (!profile.AreHighLevelsRare)
            return dice.Between(0, profile.Levels);
        int level = 0;
        while (level < profile.Levels && dice.Chance(45))
            level++;
        return level;
    }

    private ImmutableArray<int> DrawDaysOff()
    {
        var days = new SortedSet<int>();
        for (int left = dice.Between(0, 2); left > 0; left--)
            days.Add(dice.Between(1, DaysWithAbsences));
        if (dice.Chance(8))
            days.UnionWith(Enumerable.Range(dice.Between(1, DaysWithAbsences), count: 5));
        return [.. days];
    }
}
