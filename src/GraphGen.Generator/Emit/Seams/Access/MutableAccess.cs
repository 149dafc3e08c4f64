using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Access;

/// <summary>Walks the pooled rows of a mutable graph, and numbers each vertex as it meets it.</summary>
internal sealed class MutableAccess(CodeWriter code, GraphModel model, VertexAccess vertices, bool isBackward = false)
    : InPlaceAccess(code, model, vertices)
{
    private const string Storage = GeneratedNames.Storage;

    public override bool HasInEdges => true;

    public override bool CountsNegativeEdges => true;

    public override string LayoutOf(string graph) => $"{graph}.{Storage}.RemovalCount";

    public override string MapOfVertices(bool needsAll, string graph = "this")
    {
        var met = $"call.OwnVertices<MetVertices<{Model.Vertex}, {Model.Weight}>>().Reset({graph}.{Storage}, call.Workspace)";
        return needsAll ? met + ".MeetAll()" : met;
    }

    public override GraphAccess Reversed() => new MutableAccess(Code, Model, Vertices, isBackward: true);

    public override Scope ForEachOutEdge(out EdgeNames edge)
    {
        var (met, edition) = (Vertices.Met, Code.Hoist("edition", $"{Storage}.Edition"));
        var arcs = Code.Hoist("pooledArcs", $"{Storage}.{(isBackward ? "InArcs" : "Arcs")}");
        var loop = Code.Block($"for (var arc = {met}.{(isBackward ? "OpenRowInto" : "OpenRow")}(u, out var rowEnd); arc < rowEnd; arc++)");
        Code.Line($"{Storage}.RefuseEditsSince({edition});");
        Code.Line($"var pooled = {arcs}[arc];");
        Code.Line($"var v = {met}.Number(pooled.Neighbour);");
        edge = new()
        {
            Neighbour = () => Vertices.At("v"),
            Ends = () => isBackward ? $"{Vertices.At("v")}, {Vertices.At("u")}" : $"{Vertices.At("u")}, {Vertices.At("v")}",
            Weight = () => Model.IsWeighted ? "pooled.Weight" : "1",
            Id = () => "Rows.EdgeId(pooled.SignedId)",
            SignedId = () => "pooled.SignedId",
        };
        return loop;
    }

    /// <summary>Both listings of an edge have its id, so no row has to be searched for the tree edge.</summary>
    public override void HideTreeEdgeInRow()
    {
    }

    public override void SkipIfTreeEdge(EdgeNames edge) =>
        Code.If($"stack.Depth > 0 && {edge.Id()} == {OpenRows}[stack.ParentArc].Id", "continue;");

    public override void PrefetchRow(string index, bool withWeights)
    {
        if (!isBackward)
        {
            Code.Line($"{Vertices.Met}.PrefetchRow({index});");
        }
    }

    protected override string IsSecondListing(EdgeNames edge) => $"{edge.SignedId()} < 0";
}
