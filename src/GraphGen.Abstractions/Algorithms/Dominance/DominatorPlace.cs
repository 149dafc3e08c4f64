namespace GraphGen.Runtime;

/// <summary>Where a vertex is in the dominator tree. In a pre-order of that tree, what it dominates is a range.</summary>
internal readonly struct DominatorPlace(int dominator, int first, int count)
{
    public readonly int Dominator = dominator;
    public readonly int First = first;

    /// <summary>How many vertices it dominates, itself included. So it is 0 only where the root does not reach.</summary>
    public readonly int Count = count;
}
