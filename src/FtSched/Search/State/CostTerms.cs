using System.Runtime.CompilerServices;

namespace FtSched.Search.State;

/// <summary>All the terms of a walk as one. Without any, each member costs a comparison.</summary>
internal readonly struct CostTerms(ICostTerm[] terms)
{
    public bool IsEmpty => terms.Length == 0;

    /// <summary>The first term that keeps the schedule from being valid, if any does.</summary>
    public ICostTerm? Exceeded
    {
        get
        {
            foreach (var term in terms)
            {
                if (term.Excess > 0)
                    return term;
            }

            return null;
        }
    }

    public int FavouredDay(int intervention) => IsEmpty ? -1 : terms[0].FavouredDay(intervention);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long PriceOfMoving(ReadOnlySpan<int> work, int from, int to)
    {
        long price = 0;
        foreach (var term in terms)
            price += term.PriceOfMoving(work, from, to);
        return price;
    }

    public void NoteDay(int intervention, int day)
    {
        foreach (var term in terms)
            term.NoteDay(intervention, day);
    }

    public void Update() => Array.ForEach(terms, term => term.Update());
}
