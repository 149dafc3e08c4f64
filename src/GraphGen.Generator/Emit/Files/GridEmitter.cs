using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Files;

/// <summary>Writes a grid's <c>Cells</c>, and the private members that turn its cell type into coordinates and back.</summary>
internal sealed class GridEmitter(CodeWriter code, GraphModel graph, GridModel grid)
{
    private const string Shape = GeneratedNames.CellShape;
    private const string Summary = "The map: its size, which cells are open, and what each costs.";

    private string Vertex => graph.Vertex.Name;

    /// <summary>The entry in the class's base list, if it has one.</summary>
    public static string? Contract(GraphModel graph) => graph is { Grid.HasTupleCells: true, HasInterface: true }
        ? $"global::GraphGen.Runtime.ITupleGrid<{graph.Weight}, {graph.Distance}>"
        : null;

    public void Write()
    {
        var members = new MemberWriter(code, graph);
        var cells = new Signature(graph.Vertex.Visibility, $"GridCells<{Vertex}, {graph.Weight}>", "Cells");
        if (graph.IsFaulty)
        {
            members.Member(Summary, cells, value: "");
            return;
        }

        members.Document(Summary);
        code.Line($"{cells} {{ get; }} = {Shape}.Instance.NewCells<{graph.Weight}>(GridMoves.{grid.Moves});");
        code.Gap();
        code.Verbatim($"private static {Vertex} {GeneratedNames.Cell}(int x, int y) => {grid.NewCell};");
        code.Gap();
        code.Line($"private {graph.Distance} {GeneratedNames.Estimate}({Vertex} from, {Vertex} to) =>");
        code.Line($"    ({graph.Distance}){Shape}.Instance.MapOf(this.Cells).Estimate({PlaceOf("from")}, {PlaceOf("to")});");
        code.Gap();
        using (code.Block($"private sealed class {Shape} : CellShape<{Vertex}>"))
        {
            code.Line($"""
                public static readonly {Shape} Instance = new();

                public override (int X, int Y) PlaceOf({Vertex} cell) => ({PlaceOf("cell")});

                public override {Vertex} CellAt(int x, int y) => {GeneratedNames.Cell}(x, y);
                """);
        }
    }

    private string PlaceOf(string cell) => $"{cell}.{grid.X}, {cell}.{grid.Y}";
}
