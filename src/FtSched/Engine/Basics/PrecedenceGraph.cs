using FtSched.Model;

namespace FtSched.Engine;

/// <summary>One intervention must end before another starts.</summary>
internal readonly record struct Precedence(int Before, int After);

/// <summary>The precedences among interventions, by index, each once.</summary>
internal sealed class PrecedenceGraph
{
    public PrecedenceGraph(Intervention[] interventions)
    {
        var indexOf = new Dictionary<int, int>(interventions.Length);
        foreach (var intervention in interventions)
            indexOf.Add(intervention.Id, indexOf.Count);

        var all = new List<Precedence>();
        var predecessors = NewLists(interventions.Length);
        var successors = NewLists(interventions.Length);
        var touching = NewLists(interventions.Length);
        for (int after = 0; after < interventions.Length; after++)
        {
            foreach (int id in interventions[after].Predecessors)
            {
                int before = indexOf[id];
                bool isRepeat = successors[before] is [.., var last] && last == after;
                if (isRepeat)
                    continue;
                predecessors[after].Add(before);
                successors[before].Add(after);
                touching[before].Add(all.Count);
                touching[after].Add(all.Count);
                all.Add(new Precedence(before, after));
            }
        }

        All = [.. all];
        Predecessors = Array.ConvertAll(predecessors, list => list.ToArray());
        Successors = Array.ConvertAll(successors, list => list.ToArray());
        Touching = Array.ConvertAll(touching, list => list.ToArray());
    }

    public Precedence[] All { get; }

    public int[][] Predecessors { get; }

    public int[][] Successors { get; }

    /// <summary>For each intervention, the indices in <see cref="All"/> of its precedences, on either side.</summary>
    public int[][] Touching { get; }

    public static Intervention[] PredecessorsFirst(List<Intervention> interventions)
    {
        var graph = new PrecedenceGraph([.. interventions]);
        int[] waitingFor = Array.ConvertAll(graph.Predecessors, predecessors => predecessors.Length);
        var order = Enumerable.Range(0, interventions.Count).Where(index => waitingFor[index] == 0).ToList();
        for (int next = 0; next < order.Count; next++)
        {
            foreach (int successor in graph.Successors[order[next]])
            {
                if (--waitingFor[successor] == 0)
                    order.Add(successor);
            }
        }

        return [.. order.Select(index => interventions[index])];
    }

    private static List<int>[] NewLists(int count) => Array.ConvertAll(new int[count], _ => new List<int>());
}
