using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Access;

/// <summary>Walks the open neighbours of a grid's cell, by index arithmetic. An edge's id is its direction.</summary>
internal sealed class GridAccess(CodeWriter code, GraphModel model, VertexAccess vertices, bool isBackward = false)
    : InPlaceAccess(code, model, vertices)
{
    public override bool HasInEdges => true;

    public override bool HasCells => true;

    public override string LayoutOf(string graph) => $"{GeneratedNames.CellShape}.Instance.ResizeCountOf({graph}.Cells)";

    public override string MapOfVertices(bool needsAll, string graph = "this") =>
        $"call.OwnVertices<GridVertexMap<{Model.Vertex}>>().Reset({graph}.Cells, call.Workspace)";

    public override GraphAccess Reversed() => new GridAccess(Code, Model, Vertices, isBackward: true);

    public override Scope ForEachOutEdge(out EdgeNames edge)
    {
        var (grid, width) = (Vertices.Grid, Vertices.Width);
        Code.Line($"var y = u / {width};");
        Code.Line($"var x = u - y * {width};");
        var loop = Code.Block($"for (var moves = {grid}.MovesAt(x, y); moves != 0; moves &= moves - 1)");
        Code.Line("var direction = Directions.First(moves);");
        Code.Line($"var v = u + Directions.Y(direction) * {width} + Directions.X(direction);");
        var scanned = $"{GeneratedNames.Cell}(x, y)";
        var neighbour = $"{GeneratedNames.Cell}(x + Directions.X(direction), y + Directions.Y(direction))";
        var id = isBackward ? "Directions.Opposite(direction)" : "direction";
        edge = new()
        {
            Neighbour = () => neighbour,
            Ends = () => isBackward ? $"{neighbour}, {scanned}" : $"{scanned}, {neighbour}",
            Weight = () => $"({Model.Weight}){grid}.StepCost(direction, {(isBackward ? "u" : "v")})",
            Id = () => id,
            SignedId = () => id,
        };
        return loop;
    }
}
