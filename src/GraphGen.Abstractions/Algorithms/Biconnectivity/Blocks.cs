namespace GraphGen.Runtime;

/// <summary>Biconnected components by vertex index.</summary>
internal sealed class Blocks
{
    /// <summary>One block after another.</summary>
    public int[] Members = [];

    /// <summary>Where each block begins, and where the last one ends.</summary>
    public GrowingList<int> Starts { get; } = new();

    /// <summary>The vertices that are in more than one block.</summary>
    public GrowingList<int> Joints { get; } = new();

    public int Count => Starts.Count - 1;
}
