using System.Text;
using System.Xml.Linq;

namespace GraphGen.IO.Tests;

public partial class ChangingGraphTests
{
    [Fact]
    public void A_file_is_read_into_a_mutable_graph_beside_what_it_has()
    {
        var graph = Routes.FromEdges(("Oslo", "Bergen", 7));

        var read = GraphFile.Read(new MemoryStream(Encoding.UTF8.GetBytes("from,to,cost\nBergen,Voss,1.5\n")), graph);

        Assert.Same(graph, read);
        Assert.Equal(8.5, graph.Dijkstra("Oslo", "Voss").Distance);
    }

    [Fact]
    public void A_grid_is_drawn_with_its_walls_its_costs_and_its_route()
    {
        var level = new Level();
        level.Cells.Resize(3, 2);
        level.Cells.Fill((x, y) => y > 0 || x == 0 ? 1 : x == 1 ? double.PositiveInfinity : 9);

        var svg = XElement.Parse(GraphPicture.Grid(level.Cells).HighlightPath(level.AStar((0, 0), (2, 0)).Vertices).ToSvg());

        IEnumerable<string> Values(string name) => svg.DescendantsAndSelf().Attributes(name).Select(attribute => attribute.Value);
        Assert.Equal(["0 0 3 2"], Values("viewBox"));
        Assert.Equal(["M2 0h1v1H2z", "M1 0h1v1H1z"], Values("d"));
        Assert.Equal(["0,0 0,1 1,1 2,1 2,0"], Values("points"));
    }

    [Fact]
    public void An_empty_grid_is_drawn_and_a_cell_off_the_map_is_refused()
    {
        var picture = GraphPicture.Grid(new Level().Cells).HighlightPath([]);

        Assert.Contains("no cell (0, 0)", Assert.Throws<ArgumentException>(() => picture.HighlightPath([(0, 0)])).Message);
        Assert.Single(XElement.Parse(picture.ToSvg()).Elements());
    }

    [GraphAlgorithms(Mutable = true, Vertex = typeof(string), Weight = typeof(double), NonNegativeWeights = true)]
    internal sealed partial class Routes;

    [GraphAlgorithms(Grid = GridMoves.Four)]
    internal sealed partial class Level;
}
