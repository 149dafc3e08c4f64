using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using GraphGen.Queries;
using GraphGen.Runtime;

namespace GraphGen.Tests.Display;

/// <summary><c>ToString</c> and the debugger view.</summary>
public class TextTests
{
    public static TheoryData<string> Samples => Sample.Names;

    [Theory, MemberData(nameof(Samples))]
    public void A_result_prints_one_line(string name) => Assert.Equal(Sample.Named(name).Text, Sample.Named(name).Make().ToString());

    [Theory, MemberData(nameof(Samples))]
    public void The_debugger_shows_what_the_JSON_holds(string name)
    {
        var sample = Sample.Named(name);
        var shown = JsonSerializer.SerializeToNode(Expand(new ResultView(sample.Make())), JsonSerializerOptions.Web);
        var expected = JsonNode.Parse(sample.Json);
        Assert.Equal(Leaves(expected), Leaves(shown));
    }

    [Fact]
    public void A_hook_can_print_the_result_that_is_being_filled()
    {
        var graph = IntGraph.Of("0>1");
        var route = graph.Dijkstra(0, 1);
        var printed = new HashSet<string>();
        graph.Dijkstra(0, 1, new OnExamine(_ => printed.Add($"{route}") ? VisitAction.Continue : VisitAction.Stop), reuse: route);
        Assert.Equal(["Route: being filled"], printed);
    }

    [Fact]
    public void Printing_a_search_leaves_the_sequences_of_its_route_alone()
    {
        var search = IntGraph.Of("0>1 1>2 2>3").BeginRoute(0, 3);
        var before = search.Route.Vertices;
        search.Step(2);
        Assert.StartsWith("RouteSearch: unfinished, 0", search.ToString(), StringComparison.Ordinal);
        Assert.Equal([0], before.ToArray());
    }

    [Fact]
    public void Countless_ties_are_summed_up()
    {
        var doubled = IntGraph.FromEdges(Enumerable.Range(0, 200).Select(number => (number / 2, (number / 2) + 1, 1)));
        var ties = doubled.AllShortestRoutes(0, 100);
        Assert.Equal("TiedRoutes: about 10^30 routes through 101 vertices, distance 100", ties.ToString());
        Assert.Equal("1267650600228229401496703205376", (string?)JsonSerializer.SerializeToNode(ties)!["Count"]);
    }

    [Fact]
    public void A_long_route_prints_its_ends() =>
        Assert.Equal("Route: 0 -> 1 -> (4998 more) -> 5000, distance 5000", Chain(5000).Dijkstra(0, 5000).ToString());

    [Fact]
    public void The_debugger_cuts_a_long_list_short()
    {
        var rows = new ResultView(Chain(5000).Vertices).Rows;
        Assert.Equal([("[999]", 999), ("More", 4001)], rows.Skip(999).Select(row => (row.Name, (int)row.Value!)));
    }

    [Fact]
    public void The_debugger_sums_up_nested_parts_on_their_line()
    {
        var paths = (ResultView)new ResultView(Chain(2).Dijkstra(0)).Rows.Single(row => row.Name == "Paths").Value!;
        Assert.Equal("Count = 3", paths.ToString());
        Assert.Equal("Vertex = 2, Distance = 2, Predecessor = 1", paths.Rows[2].Value!.ToString());
    }

    [Fact]
    public void Long_vertices_are_cut_short()
    {
        var names = Enumerable.Range(0, 200).Select(number => number + new string('x', 50_000)).ToList();
        var route = NameGraph.FromEdges(names.Zip(names.Skip(1))).BreadthFirstSearch(names[0], names[^1]);
        Assert.InRange(route.ToString().Length, 100, 300);
        Assert.InRange(route.Edges.ToString().Length, 100, 21_000);
        Assert.EndsWith("..., (199 more)]", route.Vertices.ToString(), StringComparison.Ordinal);
    }

    [Fact]
    public void A_vertex_that_cannot_print_does_not_make_its_result_throw()
    {
        var (from, to) = (new Town("Ford"), new Town(null));
        var route = TownGraph.FromEdges((from, to)).BreadthFirstSearch(from, to);
        Assert.Equal("Route: (printing threw FormatException)", route.ToString());
        Assert.Equal("(printing threw FormatException)", route.Vertices.ToString());
    }

    [Fact]
    public void Numbers_print_the_same_in_every_culture()
    {
        var (before, commas) = (CultureInfo.CurrentCulture, (CultureInfo)CultureInfo.InvariantCulture.Clone());
        commas.NumberFormat.NumberDecimalSeparator = ",";
        CultureInfo.CurrentCulture = commas;
        var text = DoubleGraph.Of("0>1:1.5").Dijkstra(0, 1).ToString();
        CultureInfo.CurrentCulture = before;
        Assert.Equal("Route: 0 -> 1, distance 1.5", text);
    }

    private static IntGraph Chain(int length) => IntGraph.FromEdges(Enumerable.Range(0, length).Select(vertex => (vertex, vertex + 1, 1)));

    /// <summary>Opens every row, as one would in a debugger.</summary>
    private static object? Expand(object? value) => value switch
    {
        ResultView view => view.Rows.Select(row => Expand(row.Value)).ToList(),
        IHasParts => Expand(new ResultView(value)),
        ValueTuple<int, int>(var first, var second) => new[] { first, second },
        double.PositiveInfinity => "Infinity",
        System.Numerics.BigInteger number => $"{number}",
        _ => value,
    };

    private static string Leaves(JsonNode? node) => node switch
    {
        JsonObject members => $"[{string.Join(',', members.Select(member => Leaves(member.Value)))}]",
        JsonArray items => $"[{string.Join(',', items.Select(Leaves))}]",
        _ => node?.ToJsonString() ?? "null",
    };
}
