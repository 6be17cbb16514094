using CsCheck;
using FtSched.Model;
using static FtSched.Tests.Model.SmallProblem;

namespace FtSched.Tests.Model;

public class ProblemValidatorTests
{
    private static readonly Dictionary<string, ProblemDefinition> BadSettings = new()
    {
        ["the name is null"] = Definition with { Name = null },
        ["the number of domains is 101"] = Definition with { DomainCount = 101 },
        ["the number of levels is 0"] = Definition with { LevelCount = 0 },
        ["the budget is -1"] = Definition with { Budget = -1 },
        ["the day length is 1441"] = Definition with { DayLength = 1441 },
        ["the weight of t3 is -4"] = Definition with { Weights = new(28, 14, -4, 1) },
        ["the technicians are not set"] = Definition with { Technicians = default },
        ["the interventions are not set"] = Definition with { Interventions = default },
        ["the number of interventions is 20001"] = Chain(20_001, firstWaitsFor: []),
    };

    private static readonly Dictionary<string, Func<Technician, Technician>> BadTechnicians = new()
    {
        ["is null"] = _ => null,
        ["the id is -1"] = each => each with { Id = -1 },
        ["technician 7: the id is repeated"] = each => each with { Id = 7 },
        ["1 levels are given; give 2"] = each => each with { Levels = [1] },
        ["0 levels are given"] = each => each with { Levels = default },
        ["the level in domain 2 is 3"] = each => each with { Levels = [0, 3] },
        ["a day off is 0"] = each => each with { DaysOff = [0] },
        ["a day off is 3651"] = each => each with { DaysOff = [3651] },
        ["the days off are not set"] = each => each with { DaysOff = default },
    };

    private static readonly Dictionary<string, Func<Intervention, Intervention>> BadInterventions = new()
    {
        ["is null"] = _ => null,
        ["intervention 10: the id is repeated"] = each => each with { Id = 10 },
        ["the duration is 0"] = each => each with { Duration = 0 },
        ["the priority is 5"] = each => each with { Priority = 5 },
        ["cost is 1000000000001"] = each => each with { OutsourcingCost = Limits.MaxCost + 1 },
        ["predecessor 99 is unknown"] = each => each with { Predecessors = [99] },
        ["30 -> 30;"] = each => each with { Predecessors = [30] },
        ["the predecessors are not set"] = each => each with { Predecessors = default },
        ["the requirements are not set"] = each => each with { Requirements = default },
        ["a required domain is 3"] = each => each with { Requirements = [new(3, 1, 1)] },
        ["a required level is 0"] = each => each with { Requirements = [new(1, 0, 1)] },
        ["level 1 is 2001"] = each => each with { Requirements = [new(1, 1, 2001)] },
        ["is required twice"] = each => each with { Requirements = [new(2, 1, 1), new(2, 1, 2)] },
    };

    public static TheoryData<string> SettingFaults => [.. BadSettings.Keys];

    public static TheoryData<string> TechnicianFaults => [.. BadTechnicians.Keys];

    public static TheoryData<string> InterventionFaults => [.. BadInterventions.Keys];

    [Theory, MemberData(nameof(SettingFaults))]
    public void A_bad_setting_is_named(string fault) =>
        AssertOnlyError(BadSettings[fault], ProblemPart.Setting, null, fault);

    [Theory, MemberData(nameof(TechnicianFaults))]
    public void A_bad_technician_is_named_by_index(string fault) =>
        AssertOnlyError(WithTechnician(1, BadTechnicians[fault]), ProblemPart.Technician, 1, fault);

    [Theory, MemberData(nameof(InterventionFaults))]
    public void A_bad_intervention_is_named_by_index(string fault) =>
        AssertOnlyError(WithIntervention(2, BadInterventions[fault]), ProblemPart.Intervention, 2, fault);

    [Fact]
    public void Unusual_but_meaningful_input_is_accepted()
    {
        ProblemDefinition[] definitions =
        [
            Definition with { Technicians = [] },
            Definition with { Interventions = [] },
            Definition with { Weights = default },
            WithTechnician(0, each => each with { Id = int.MaxValue, DaysOff = [5, 5, 1] }),
            WithIntervention(0, each => each with { Duration = int.MaxValue, Predecessors = [10, 10] }),
            WithIntervention(0, each => each with { Requirements = [new(1, 2, 2000), new(1, 1, 0)] }),
            Chain(20_000, firstWaitsFor: []),
        ];

        Assert.All(definitions, definition => Assert.Same(definition, new Problem(definition).Definition));
    }

    [Fact]
    public void The_longest_cycle_is_listed_in_full()
    {
        // 0 waits for 19999, which waits for 19998, and so on down to 0.
        string cycle = string.Join(" -> ", Enumerable.Range(0, 20_000).Reverse().Prepend(0));

        AssertOnlyError(Chain(20_000, firstWaitsFor: [19_999]), ProblemPart.Intervention, 0, cycle);
    }

    [Fact]
    public void Errors_are_all_counted_and_the_first_fifty_listed()
    {
        var definition = WithIntervention(0, each => each with { Predecessors = [.. Enumerable.Range(100, 60)] });

        var invalid = Assert.Throws<InvalidProblemException>(() => new Problem(definition));

        Assert.Equal((50, 60), (invalid.Errors.Length, invalid.ErrorCount));
        Assert.EndsWith("and 10 more.", invalid.Message);
    }

    [Fact]
    public void Cycles_are_found_exactly_when_no_order_exists()
    {
        var graphs = Gen.Int[0, 6].Array[0, 2].Array[7];
        SeededCases.Run(graphs, 500, predecessors =>
        {
            var ordered = new HashSet<int>();
            for (int round = 0; round < 7; round++)
                ordered.UnionWith([.. Enumerable.Range(0, 7).Where(at => ordered.IsSupersetOf(predecessors[at]))]);

            var cycles = CycleFinder.Find(predecessors);

            Assert.Equal(ordered.Count == 7, cycles.Count == 0);
            foreach (int[] cycle in cycles)
                Assert.All(cycle, (index, at) => Assert.Contains(cycle[(at + 1) % cycle.Length], predecessors[index]));
        });
    }

    private static ProblemDefinition Chain(int length, int[] firstWaitsFor) => Definition with
    {
        Interventions =
        [
            .. Enumerable.Range(0, length).Select(id => new Intervention
            {
                Id = id,
                Duration = 1,
                Priority = 1,
                Predecessors = id == 0 ? [.. firstWaitsFor] : [id - 1],
            }),
        ],
    };

    private static void AssertOnlyError(ProblemDefinition definition, ProblemPart part, int? index, string text)
    {
        var error = Assert.Single(Assert.Throws<InvalidProblemException>(() => new Problem(definition)).Errors);
        Assert.Equal((part, index), (error.Part, error.Index));
        Assert.Contains(text, error.Message);
    }
}
