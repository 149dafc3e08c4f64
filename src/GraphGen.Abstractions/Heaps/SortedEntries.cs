namespace GraphGen.Runtime;

/// <summary>The array of a queue that a loop keeps sorted itself, from the last entry to the first.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class SortedEntries<TKey>
{
    /// <summary>The most vertices, and the most arcs, that a graph may have for such a queue. Each is pushed once at most.</summary>
    internal const int MostVertices = 128, MostArcs = 512;

    public readonly HeapEntry<TKey>[] Entries = new HeapEntry<TKey>[MostVertices + MostArcs];
}
