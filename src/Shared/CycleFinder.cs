namespace FtSched.Model;

/// <summary>A depth-first search with its own stack, because a chain may be as long as the problem.</summary>
internal static class CycleFinder
{
    /// <summary>Finds cycles that share no index, at least one if any exists; each index waits for the next.</summary>
    public static List<int[]> Find(int[][] predecessors)
    {
        var cycles = new List<int[]>();
        var path = new List<int>();
        var linksFollowed = new int[predecessors.Length];
        var isOnPath = new bool[predecessors.Length];
        var isDone = new bool[predecessors.Length];

        for (int root = 0; root < predecessors.Length; root++)
        {
            Enter(root);
            while (path.Count > 0)
            {
                int current = path[^1];
                if (linksFollowed[current] == predecessors[current].Length)
                    LeaveFrom(path.Count - 1);
                else
                    Enter(predecessors[current][linksFollowed[current]++]);
            }
        }

        return cycles;

        void Enter(int index)
        {
            if (isOnPath[index])
            {
                int start = path.LastIndexOf(index);
                cycles.Add([.. path[start..]]);
                LeaveFrom(start);
            }
            else if (!isDone[index])
            {
                isOnPath[index] = true;
                path.Add(index);
            }
        }

        void LeaveFrom(int start)
        {
            for (int position = start; position < path.Count; position++)
                (isOnPath[path[position]], isDone[path[position]]) = (false, true);
            path.RemoveRange(start, path.Count - start);
        }
    }
}
