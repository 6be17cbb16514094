using System.Numerics;
using FtSched.Engine;
using FtSched.Proofs;

namespace FtSched.Tests.Construction;

public class SmallestTeamTests
{
    [Fact]
    public void It_is_the_least_over_all_subsets_of_the_staff() => SeededCases.Run(TinyProblems.Tangled, 40, problem =>
    {
        var instance = Feasibility.Index(problem);
        for (int index = 0; index < instance.Count; index++)
        {
            var requirements = instance.Interventions[index].Requirements;
            int least = Enumerable.Range(1, (1 << instance.TechnicianCount) - 1)
                .Where(team => requirements.All(need => need.Count <= problem.Technicians
                    .Where(
                        (technician, bit) => (team >> bit & 1) != 0 && technician.Levels[need.Domain - 1] >= need.Level)
                    .Count()))
                .Min(team => BitOperations.PopCount((uint)team));

            Assert.Equal((least, true), SmallestTeam.Find(instance.Skills, index, effort: 100_000));
        }
    });
}
