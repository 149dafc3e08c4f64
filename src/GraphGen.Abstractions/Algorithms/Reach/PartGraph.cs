using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The graph of the strong components, without parallel edges, and numbered so that every edge runs to a higher one.</summary>
internal sealed class PartGraph
{
    public int[] PartOf = [];

    /// <summary>One for each part, and one more that ends the last row.</summary>
    public PartNode[] Nodes = [];
    public int[] Neighbours = [];

    public int Count { get; set; }

    public int EdgeCount => Nodes[Count].FirstTarget / 2;

    [MethodImpl(Jit.Inline)]
    public ReadOnlySpan<int> TargetsOf(int part) => Between(Nodes[part].FirstTarget, Nodes[part].FirstSource);

    [MethodImpl(Jit.Inline)]
    public ReadOnlySpan<int> SourcesOf(int part) => Between(Nodes[part].FirstSource, Nodes[part + 1].FirstTarget);

    [MethodImpl(Jit.Inline)]
    private ReadOnlySpan<int> Between(int start, int end) => new(Neighbours, start, end - start);
}
