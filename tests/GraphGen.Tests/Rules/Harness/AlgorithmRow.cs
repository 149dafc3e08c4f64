using System.Text.RegularExpressions;

namespace GraphGen.Tests.Rules;

/// <summary>One call, as C# text, so that the same row serves a stored, a mutable and an own graph.</summary>
/// <param name="Call">
/// What follows <c>graph.</c>, without <c>reuse:</c>. It may name the vertices <c>source</c> and <c>target</c>,
/// sets <c>sources</c> and <c>targets</c> that hold them, and a <c>visitor</c> that changes nothing.
/// </param>
/// <param name="OnChain">
/// What is true of <c>result</c> where <c>n</c> vertices lie in a line from source to target, joined by <c>edges</c> edges of weight 1.
/// A call that names no single vertex also gets the empty graph.
/// </param>
internal sealed record AlgorithmRow(string Call, string OnChain)
{
    /// <summary>False if the call takes no <c>reuse:</c>, or may allocate in spite of it.</summary>
    public bool HasReuse { get; init; } = true;

    /// <summary>For a call that leaves its work for later, the statement on <c>result</c> that does it.</summary>
    public string Then { get; init; } = "";

    public bool TargetMayBeAbsent { get; init; }

    /// <summary>Whether a cycle makes the call throw.</summary>
    public bool RefusesCycles { get; init; }

    /// <summary>The most vertices that a test may give a call which is slower than linear.</summary>
    public int LongestChain { get; init; } = int.MaxValue;

    /// <summary>Whether the call refuses a graph with a cycle of odd length.</summary>
    public bool NeedsTwoSides { get; init; }

    public string Method => Call[..Call.IndexOf('(', StringComparison.Ordinal)];

    public bool Names(string argument) => Regex.IsMatch(Call, $@"\b{argument}\b");

    public Answer Run(IntGraph graph, int source, int target) => CompiledRows.Run(this, graph, graph.VertexCount, source, target);

    public Answer Run(Network graph, int source, int target) => CompiledRows.Run(this, graph, graph.VertexCount, source, target);

    public Answer Run(ListGraph graph, int source, int target) => CompiledRows.Run(this, graph, graph.VertexCount, source, target);
}

/// <param name="Refill">Makes the call again, with the first result as <c>reuse:</c>; null for a row without that.</param>
/// <param name="FitsChain">Evaluates <see cref="AlgorithmRow.OnChain"/>.</param>
internal sealed record Answer(Action? Refill, Func<bool> FitsChain);
