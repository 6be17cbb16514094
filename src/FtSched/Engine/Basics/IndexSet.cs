namespace FtSched.Engine;

/// <summary>A set of small numbers that adds, removes and samples in constant time, without allocating.</summary>
internal sealed class IndexSet(int capacity)
{
    private readonly int[] items = new int[capacity];
    private readonly int[] positionPlusOne = new int[capacity];

    public int Count { get; private set; }

    public ReadOnlySpan<int> Items => items.AsSpan(0, Count);

    public bool Contains(int item) => positionPlusOne[item] != 0;

    public void Add(int item)
    {
        if (Contains(item))
            return;
        items[Count] = item;
        positionPlusOne[item] = ++Count;
    }

    public void Remove(int item)
    {
        int position = positionPlusOne[item];
        if (position == 0)
            return;
        int last = items[--Count];
        items[position - 1] = last;
        positionPlusOne[last] = position;
        positionPlusOne[item] = 0;
    }

    public void Clear()
    {
        foreach (int item in Items)
            positionPlusOne[item] = 0;
        Count = 0;
    }
}
