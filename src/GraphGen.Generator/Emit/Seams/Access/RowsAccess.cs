using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Access;

/// <summary>Walks compressed rows. By itself it stands for a temporary copy of a graph that has none.</summary>
/// <param name="code">The writer.</param>
/// <param name="model">The graph class.</param>
/// <param name="vertices">Its vertices.</param>
/// <param name="rows">Names the rows.</param>
/// <param name="isBackward">Whether they list in-edges.</param>
internal class RowsAccess(CodeWriter code, GraphModel model, VertexAccess vertices, Func<string> rows, bool isBackward = false)
    : GraphAccess(code, model, vertices)
{
    public override bool HasRows => true;

    public string Rows => rows();

    public string Offsets => Column("Offsets");

    public string Targets => Column("Targets");

    /// <summary>The expression that makes or finds the rows of in-edges.</summary>
    protected virtual string Transpose => $"{Rows}.Transposed(workspace)";

    /// <summary>A copy is made inside a loop, which has been given its map.</summary>
    public override string MapOfVertices(bool needsAll, string graph = "this") => Vertices.Map;

    public override RowsAccess AsRows() => this;

    public RowsAccess ReversedRows() => Over(() => Code.Hoist("inRows", Transpose), isBackward: true);

    public override Scope ForEachOutEdge(out EdgeNames edge)
    {
        var loop = Code.Block($"for (int arc = {Offsets}[u], end = {Offsets}[u + 1]; arc < end; arc++)");
        edge = EdgeAt("arc");
        return loop;
    }

    public Scope ForEachEdgeInOrOut(out EdgeNames edge)
    {
        var incoming = ReversedRows().Rows;
        var sides = Code.Block("for (var side = 0; side < 2; side++)");
        Code.Line($"var row = side == 0 ? {Rows} : {incoming};");
        static string OfSide(string column) => $"FastArray.Of(row.{column})";
        var loop = Code.Block($"for (int arc = {OfSide("Offsets")}[u], end = {OfSide("Offsets")}[u + 1]; arc < end; arc++)");
        Code.Line($"var v = {OfSide("Targets")}[arc];");
        Code.If("v == u && side == 1", "continue;");
        string DirectedEnds() => $"{Vertices.At("side == 0 ? u : v")}, {Vertices.At("side == 0 ? v : u")}";
        edge = Edge("arc", OfSide) with { DirectedEnds = DirectedEnds };
        return loop.Within(sides);
    }

    public override void OpenRow(bool isRoot)
    {
        var declare = isRoot ? "var " : "";
        Code.Line($"{declare}next = {Offsets}[u];");
        Code.Line($"{declare}end = {Offsets}[u + 1];");
        Code.Line($"Rows.PrefetchNeighbours({Offsets}, {Targets}, next);");
    }

    public override EdgeNames EdgeAt(string position, bool declareTarget = true)
    {
        if (declareTarget)
        {
            Code.Line($"var v = {Targets}[{position}];");
        }

        return Edge(position, Column);
    }

    public override void SkipIfTreeEdge(EdgeNames edge) =>
        Code.If($"stack.Depth > 0 && {edge.SignedId()} == ~{Column("Ids")}[stack.ParentArc]", "continue;");

    public override void PrefetchOffset(string index) => Code.Line($"{Offsets}.Prefetch({index});");

    public override void PrefetchRow(string index, bool withWeights) => Code.Line(withWeights && Model.IsWeighted
        ? $"{Rows}.PrefetchArcs({index});"
        : $"Rows.PrefetchRow({Offsets}, {Targets}, {index});");

    public override void PrefetchQueued(string index, string seenCount, string settledCount) =>
        Code.Line($"{Rows}.PrefetchQueued({index}, {seenCount}, {settledCount});");

    public override void PrefetchSuspendedRow() => Code.Line($"{Targets}.Prefetch(stack.UpcomingArc);");

    private string Column(string name) => Code.Hoist(isBackward ? "in" + name : name.ToLowerInvariant(), $"FastArray.Of({Rows}.{name})");

    private EdgeNames Edge(string arc, Func<string, string> column) => new()
    {
        Arc = arc,
        Neighbour = () => Vertices.At("v"),
        Ends = () => isBackward ? $"{Vertices.At("v")}, {Vertices.At("u")}" : $"{Vertices.At("u")}, {Vertices.At("v")}",
        Weight = () => Model.IsWeighted ? $"{column("Weights")}[{arc}]" : "1",
        SignedId = () => $"{column("Ids")}[{arc}]",
        Id = () => $"Rows.EdgeId({column("Ids")}[{arc}])",
    };
}
