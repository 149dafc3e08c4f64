using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Access;

/// <summary>Walks the compressed rows that GraphGen stores. They were validated when they were built, and never change.</summary>
internal sealed class StoredAccess(CodeWriter code, GraphModel model, VertexAccess vertices, Func<string> rows, bool isBackward = false)
    : RowsAccess(code, model, vertices, rows, isBackward)
{
    public StoredAccess(CodeWriter code, GraphModel model, VertexAccess vertices)
        : this(code, model, vertices, () => code.Hoist("rows", $"{GeneratedNames.Storage}.Outgoing"))
    {
    }

    public override bool HasInEdges => true;

    public override bool NeverChanges => true;

    protected override string Transpose => $"{GeneratedNames.Storage}.Incoming";

    public override RowsAccess Over(Func<string> rows, bool isBackward = false) =>
        new StoredAccess(Code, Model, Vertices, rows, isBackward);

    public override string MapOfVertices(bool needsAll, string graph = "this") => $"{GeneratedNames.Storage}.VertexMap";

    protected override string IsSecondListing(EdgeNames edge) => $"{edge.SignedId()} < 0";
}
