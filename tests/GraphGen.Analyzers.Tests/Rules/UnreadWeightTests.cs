using GraphGen.CodeFixes.Settings;

namespace GraphGen.Analyzers.Tests.Rules;

public sealed class UnreadWeightTests
{
    private const string Roads = """
        public record Road(int Target, uint Cost);
        [GraphAlgorithms(Directed = false)]
        public partial class G { int VertexCount => 1; Road[] OutEdges(int v) => []; int Estimate(int from, int to) => 0; }
        [GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)] public class Watcher { }
        [GraphVisitor(typeof(G), GraphAlgorithm.Dijkstra)] public class Toll { public int WeightOf(int source, int target) => 2; }
        """;

    private const string Calls = """
        class Caller
        {
            object[] Weighted(G g) =>
            [
                g.{|GG0016:Dijkstra|}(0), g.{|GG0016:DijkstraTo|}(0), g.{|GG0016:DijkstraWithin|}(0, 9), g.{|GG0016:AStar|}(0, 1),
                g.{|GG0016:BellmanFord|}(0), g.{|GG0016:FindNegativeCycle|}(), g.{|GG0016:FloydWarshall|}(), g.{|GG0016:Johnson|}(),
                g.{|GG0016:Kruskal|}(), g.{|GG0016:Prim|}(), g.{|GG0016:Dijkstra|}(0, new Watcher()),
                GraphGen.Queries.DijkstraQueries.{|GG0016:Dijkstra|}(g, 0),
            ];

            object[] Unweighted(G g) =>
            [
                g.BreadthFirstSearch(0), g.ConnectedComponents(), g.Dijkstra(0, new Toll()),
                GraphGen.Queries.BreadthFirstQueries.BreadthFirstSearch(g, 0),
            ];
        }
        """;

    [Fact]
    public Task Every_call_that_reads_weights_is_reported() => Expect.Marked(Roads + Calls, "If 'Cost' is the weight");

    [Fact]
    public Task So_it_is_for_a_graph_of_another_assembly() => Expect.MarkedAgainst(Roads, Calls);

    [Theory]
    [InlineData("record Road(int Target, int Lanes, double Length);", "'Length' or 'Lanes'")]
    [InlineData("record Road(int From, int Target, TimeSpan Takes);", "If 'Takes' is")]
    [InlineData("record Road(int Target, decimal? Price);", "'Price'")]
    [InlineData("record Road(int Target) { public int GetCost() => 2; }", "'GetCost'")]
    [InlineData("record Road(int Target) { [ThreadStatic] int _cost; }", "'_cost'")]
    [InlineData("record Paved(float Km); record Road(int Target) : Paved(1);", "'Km'")]
    [InlineData("record Road(int To, int Cost) { public static implicit operator int(Road road) => road.To; }", "If 'Cost' is")]
    public Task Whatever_looks_like_a_weight_is_named(string road, string advice) =>
        Expect.Marked(road + Graph("", "{|GG0016:BellmanFord|}"), advice);

    [Theory]
    [InlineData("record Road(int Target, string Name);")]
    [InlineData("record Road(int Source, int Target, int Id, long RoadId);")]
    [InlineData("record Road(int Target, int Weight, int Cost);")]
    public Task An_edge_with_nothing_to_weigh_or_with_a_weight_is_accepted(string road) => Expect.Marked(road + Graph("", "BellmanFord"));

    [Theory]
    [InlineData(0, "Length")]
    [InlineData(1, "Lanes")]
    public Task The_fix_offers_each_candidate(int choice, string member)
    {
        const string Road = "record Road(int Target, int Lanes, double Length);\n";
        var test = new MarkupTest<SetWeightMemberFix>(Road + Graph("", "{|GG0016:BellmanFord|}")) { CodeActionIndex = choice };
        return test.FixesToAsync(Road + Graph($", WeightMember = nameof(Road.{member})", "BellmanFord"));
    }

    [Fact]
    public Task The_fix_can_name_a_private_nested_type()
    {
        const string Road = "\npartial class G { record Road(int Target, int Cost); }";
        return Expect.Fixed<SetWeightMemberFix>(
            Graph("", "{|GG0016:BellmanFord|}") + Road, Graph(", WeightMember = nameof(Road.Cost)", "BellmanFord") + Road);
    }

    [Fact]
    public Task The_fix_does_not_offer_what_cannot_be_a_weight() =>
        Expect.NoFix<SetWeightMemberFix>("record Road(int Target, decimal? Price);" + Graph("", "{|GG0016:BellmanFord|}"));

    private static string Graph(string settings, string call) => $$"""
        [GraphAlgorithms(Algorithms = GraphAlgorithm.BellmanFord{{settings}})]
        partial class G { int VertexCount => 1; Road[] OutEdges(int v) => []; object Use() => {{call}}(0); }
        """;
}
