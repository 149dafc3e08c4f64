using GraphGen.Tests.Generation;
using Microsoft.CodeAnalysis.CSharp;

namespace GraphGen.Tests.Rules;

/// <summary>Runs every kind of result on random multigraphs, in every shape that a graph of the user's own can have.</summary>
public class ElementOfTests
{
    private const string Program = """
        using System.Linq;

        public sealed class Flight(Vertex from, Vertex to, uint price)
        {
            public Vertex From { get; } = from;
            public Vertex To { get; } = to;
            public uint Price { get; set; } = price;
        }

        [GraphAlgorithms(TargetMember = nameof(Flight.To), WeightMember = nameof(Flight.Price), Directed = IsDirected SETTINGS)]
        public partial class Flights
        {
            const bool IsDirected = DIRECTED;
            const int Count = 7;
            readonly Dictionary<Vertex, List<Flight>> rows = Enumerable.Range(0, Count).ToDictionary(At, _ => new List<Flight>());

            MEMBERS

            uint Estimate(Vertex from, Vertex to) => 0;

            public static int Run()
            {
                var checkedEdges = Enumerable.Range(0, 30).Sum(seed => Make(new Random(seed)).CheckEveryResult());
                Require(checkedEdges > 1000, "too few edges were checked");
                CheckChanges();
                return 7;
            }

            // Few prices, so that many parallel flights differ in nothing but their identity.
            static Flights Make(Random random)
            {
                var graph = new Flights();
                for (var i = 0; i < 30; i++)
                {
                    graph.Add(random.Next(Count), random.Next(Count), (uint)random.Next(1, 4));
                }

                return graph;
            }

            Flight Add(int from, int to, uint price)
            {
                var flight = new Flight(At(from), At(to), price);
                rows[flight.From].Add(flight);
                if (!IsDirected & from != to) rows[flight.To].Add(flight);
                return flight;
            }

            int CheckEveryResult()
            {
                var (first, edges) = (At(0), new List<Edge<Vertex, uint>>());
                foreach (var other in rows.Keys)
                {
                    edges.AddRange(
                    [
                        .. BreadthFirstSearch(first).EdgesTo(other), .. Dijkstra(first).EdgesTo(other), .. Dijkstra(first, other).Edges,
                        .. AStar(first, other).Edges, .. BellmanFord(first).EdgesTo(other), .. DijkstraTo(first).EdgesFrom(other),
                        .. BellmanFordTo(first).EdgesFrom(other),
                    ]);
                }

                edges.AddRange([.. Kruskal().Edges, .. Prim().Edges]);
                foreach (var (edge, flight) in edges.Zip(edges.Select(ElementOf)))
                {
                    var runsForward = flight.From == edge.Source && flight.To == edge.Target;
                    var runsBack = flight.To == edge.Source && flight.From == edge.Target;
                    Require(flight == rows[edge.Source][edge.Id] && flight.Price == edge.Weight, $"{edge} is another flight");
                    Require(runsForward || (runsBack & !IsDirected), $"{edge} has other ends");
                }

                // Only the flights themselves can show that an undirected one is followed from both its ends.
                foreach (var flight in rows.Values.SelectMany(row => row).Where(_ => !IsDirected))
                {
                    Require(Dijkstra(flight.To, flight.From).Distance <= flight.Price, "a flight cannot be taken back");
                }

                return edges.Count;
            }

            static void CheckChanges()
            {
                Action<Flights, Flight>[] changes =
                [
                    (graph, taken) => taken.Price++,
                    (graph, taken) => graph.rows[At(0)].Remove(taken),
                    (graph, taken) => graph.rows[At(0)].Clear(),
                    (graph, taken) => graph.rows[At(0)][0] = new(At(0), At(2), taken.Price),
                    (graph, taken) => graph.rows.Remove(At(0)),
                ];
                foreach (var change in changes)
                {
                    var graph = new Flights();
                    var (cheap, _) = (graph.Add(0, 1, 5), graph.Add(0, 1, 9));
                    var edge = graph.Dijkstra(At(0), At(1)).Edges[0];
                    Require(graph.ElementOf(edge) == cheap, "it is not the cheap flight");
                    RequireRefusal(() => graph.ElementOf(new(edge.Source, edge.Target, edge.Weight, -1)));
                    RequireRefusal(() => graph.ElementOf(new(At(Count), edge.Target, edge.Weight, 0)));

                    var reweighed = graph.Dijkstra(At(0), At(1), new Surcharge()).Edges[0];
                    Require(graph.ElementOf(reweighed, ignoreWeight: true) == cheap, "a visitor's weight hides the flight");

                    change(graph, cheap);
                    RequireRefusal(() => graph.ElementOf(edge));
                }
            }

            static void Require(bool holds, string otherwise)
            {
                if (!holds) throw new Exception(otherwise);
            }

            static void RequireRefusal(Action call)
            {
                try { call(); }
                catch (InvalidOperationException refusal) when (refusal.Message.Contains("the graph has changed")) { return; }
                throw new Exception("ElementOf returned an element that is not the edge's");
            }
        }

        [GraphVisitor(typeof(Flights), GraphAlgorithm.Dijkstra)]
        public class Surcharge { public uint WeightOf(Vertex source, Vertex target, uint weight) => weight + 1; }
        """;

    private const string Ints = "static int At(int i) => i; int VertexCount => Count;";
    private const string Strings = "static string At(int i) => $\"v{i}\";";

    private static readonly Dictionary<string, (string Vertex, string Settings, string Members)> Shapes = new()
    {
        ["ints, a list"] = ("Int32", "", Ints + "List<Flight> OutEdges(int v) => rows[v];"),
        ["ints, a buffer"] = ("Int32", "", Ints + """
            const int MaxOutDegree = 30;
            int OutEdges(int v, Span<Flight> edges) { rows[v].CopyTo(edges); return rows[v].Count; }
            """),
        ["mapped, a span"] = ("String", "", Strings + """
            int VertexCount => Count;
            static int IndexOf(string v) => v[1] - '0';
            string VertexAt(int i) => At(i);
            ReadOnlySpan<Flight> OutEdges(string v) => rows[v].ToArray();
            """),
        ["hashed, an iterator"] = ("String", ", Indexing = VertexIndexing.Hashed", Strings + """
            IEnumerable<string> Vertices => rows.Keys;
            IEnumerable<Flight> OutEdges(string v) { foreach (var flight in rows[v]) yield return flight; }
            """),
    };

    private static readonly Dictionary<string, string> Elements = new()
    {
        ["a tuple with names of its own"] = """
            [GraphAlgorithms(TargetMember = "To", WeightMember = "Cost")] public partial class G {
                int VertexCount => 2; (int Lanes, int Cost, int To)[] OutEdges(int v) => new[] { (1, 9, 1), (7, 2, 1) };
                public static int Run() => new G().ElementOf(new G().BellmanFord(0).EdgesTo(1)[0]).Lanes; }
            """,
        ["a dictionary's entry"] = """
            [GraphAlgorithms(WeightMember = "Value")] public partial class G {
                int VertexCount => 2; Dictionary<int, int> OutEdges(int v) => new() { [0] = 1, [1] = 7 };
                public static int Run() => new G().ElementOf(new G().BellmanFord(0).EdgesTo(1)[0]).Value; }
            """,
        ["a vertex that has the cost of entering it"] = """
            public record Cell(int X, int Cost);
            [GraphAlgorithms(WeightMember = nameof(Cell.Cost), Indexing = VertexIndexing.Hashed)] public partial class G {
                Cell[] OutEdges(Cell cell) => cell.X == 0 ? new Cell[] { new(1, 7) } : new Cell[0];
                public static int Run() { var edge = new G().BellmanFord(new Cell(0, 1)).EdgesTo(new(1, 7))[0];
                    return new G().ElementOf(edge).X * edge.Weight; } }
            """,
        ["a private struct without a weight, with keywords for names"] = """
            [GraphAlgorithms(TargetMember = nameof(Link.@in))] public partial class G {
                struct Link { public int @in, Id; }
                int VertexCount => 2; Link[] OutEdges(int v) => new Link[] { new() { @in = 0 }, new() { @in = 1, Id = 7 } };
                public static int Run() => new G().ElementOf(new G().BreadthFirstSearch(0, 1).Edges[0]).Id; }
            """,
        ["vertices that a comparer tells apart"] = """
            public record Road(string Target, int Km);
            [GraphAlgorithms(WeightMember = nameof(Road.Km), Indexing = VertexIndexing.Hashed)] public partial class G {
                StringComparer VertexComparer => StringComparer.OrdinalIgnoreCase;
                Road[] OutEdges(string town) => new Road[] { new("B", 9), new("b", 7) };
                public static int Run() => new G().ElementOf(new G().BellmanFord("a").EdgesTo("B")[0]).Km; }
            """,
        ["undirected edges whose ends are A and B, or unnamed"] = """
            public record Cable(int A, int B, uint Metres);
            [GraphAlgorithms(TargetMember = "B", WeightMember = "Metres", Directed = false)] public partial class G {
                int VertexCount => 2; Cable[] OutEdges(int v) => new Cable[] { new(0, 1, 7) };
                public static int Run() => (int)new G().ElementOf(new G().Dijkstra(1, 0).Edges[0]).Metres; }
            [GraphAlgorithms(TargetMember = "Item2", WeightMember = "Item3", Directed = false)] public partial class H {
                int VertexCount => 2; (int, int, byte)[] OutEdges(int v) => new[] { (0, 1, (byte)7) };
                public static int Run() => new H().Dijkstra(1, 0).Distance; }
            """,
        ["edges that are followed backwards, in a generic class"] = """
            public record Link<T>(T Source, T Target, int Weight);
            [GraphAlgorithms(TargetMember = "Source", Indexing = VertexIndexing.Hashed)] public partial class G<Errors> {
                public Link<Errors> Only = null!;
                Link<Errors>[] OutEdges(Errors v) => new[] { Only }; }
            public static class User { public static int Run() { var graph = new G<char> { Only = new('a', 'b', 7) };
                return graph.ElementOf(graph.BellmanFord('b').EdgesTo('a')[0]).Weight; } }
            """,
        ["a class that names no member keeps its own ElementOf"] = """
            public static class Mine { public static int ElementOf(this G graph, Edge<int, int> edge) => 7; }
            [GraphAlgorithms] public partial class G { int VertexCount => 1; int[] OutEdges(int v) => new int[0];
                public static int Run() => new G().ElementOf(default); }
            """,
    };

    public static TheoryData<string> ShapeNames => [.. Shapes.Keys];

    public static TheoryData<string> ElementNames => [.. Elements.Keys];

    [Theory, MemberData(nameof(ShapeNames))]
    public void A_directed_edge_leads_back_to_its_element_until_that_changes(string shape) => Check(shape, isDirected: true);

    [Theory, MemberData(nameof(ShapeNames))]
    public void An_undirected_edge_leads_back_to_its_element_until_that_changes(string shape) => Check(shape, isDirected: false);

    [Theory, MemberData(nameof(ElementNames))]
    public void Every_kind_of_element_can_be_named_and_returned(string name) => UserProgram.AssertRuns(Elements[name]);

    private static void Check(string shape, bool isDirected)
    {
        var (vertex, settings, members) = Shapes[shape];
        var source = Program
            .Replace(" SETTINGS", settings, StringComparison.Ordinal)
            .Replace("DIRECTED", isDirected ? "true" : "false", StringComparison.Ordinal)
            .Replace("MEMBERS", members, StringComparison.Ordinal);
        UserProgram.AssertRuns($"using Vertex = System.{vertex};\n{source}", LanguageVersion.Latest);
    }
}
