using CsCheck;
using FtSched.Generation;
using FtSched.Proofs;
using FtSched.Search.State;

namespace FtSched.Tests.Search;

public class SkillVectorsTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(256)]
    public void What_is_missing_agrees_with_counting_one_by_one(int largestGivenTeam)
    {
        var instance = Feasibility.Index(ProblemGenerator.Generate(
            new() { Interventions = 200, Technicians = 260, Domains = 40, Levels = 7, Family = Family.RareSkills }));
        var vectors = new SkillVectors(instance, largestGivenTeam);
        Assert.Equal(largestGivenTeam == 0 ? 255 : 65535, vectors.LargestTeam);

        SeededCases.Run(Gen.Select(Gen.Int[0, instance.Count - 1], Gen.Int[0, 259].ArrayUnique[0, 30]), 500, drawn =>
        {
            var (intervention, members) = drawn;
            var row = vectors.NewRow();
            foreach (int member in members)
                vectors.Swap(row, member, vectors.Nobody, row);

            var missing = instance.Skills.Needs[intervention]
                .Select(
                    need => Math.Max(0, need.Count - members.Count(member => instance.Skills.Holds[member][need.Cell])))
                .ToList();
            Assert.Equal((missing.Max(), missing.Sum()), vectors.Missing(intervention, row));
        });
    }
}
