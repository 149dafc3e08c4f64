namespace GraphGen.Runtime;

/// <summary>All that a search reads of a link, which is an edge or a shortcut: its other end, and its length.</summary>
internal readonly struct LinkStep<TDistance>(int other, TDistance length)
{
    public readonly int Other = other;
    public readonly TDistance Length = length;
}
