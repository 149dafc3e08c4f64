using System.Diagnostics;
using GraphGen.Runtime;

namespace GraphGen.Queries;

[DebuggerTypeProxy(typeof(ResultView))]
[JsonConverter(typeof(ResultConverter))]
public sealed partial class ContractionHierarchyResult<TVertex, TWeight, TDistance> : IHasParts
{
    // It is an index, so its size stands for it. Save writes the whole.
    Part IHasParts.Parts => new NamedParts { { nameof(VertexCount), VertexCount }, { nameof(CoreVertexCount), CoreVertexCount } };

    /// <summary>Its size in one short line.</summary>
    public override string ToString() =>
        Describe.Result(this, () => $"{Describe.Vertices(VertexCount)}, {Describe.Value(CoreVertexCount)} in the core");
}
