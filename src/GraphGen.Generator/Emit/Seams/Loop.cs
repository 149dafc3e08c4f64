using GraphGen.Generator.Emit.Seams.Access;
using GraphGen.Generator.Emit.Writing;

namespace GraphGen.Generator.Emit.Seams;

/// <summary>The inside of one loop method.</summary>
internal sealed record Loop(Scope Body, CodeWriter Code, GraphAccess Graph, Hooks Hooks) : IDisposable
{
    /// <summary>The same loop, walking the rows that it is given as its parameter <c>rows</c>.</summary>
    public Loop OverGivenRows() => this with { Graph = Graph.Over(() => "rows") };

    public void Deconstruct(out CodeWriter code, out GraphAccess graph, out Hooks hooks) => (code, graph, hooks) = (Code, Graph, Hooks);

    public void Dispose() => Body.Dispose();
}
