namespace GraphGen.Package.Tests.Compatibility;

/// <summary>Source that makes every released call on each of the <see cref="GraphKinds"/>, and prints the answers.</summary>
internal static class AlgorithmTour
{
    private const string Tree = "{result.Reached} {result.EdgesTo(last)} {result.DistanceTo(last)}";
    private const string Hops = "{result.Reached.Count} {result.PathTo(last)} {result.DistanceTo(last)}";
    private const string Destination = "{result.PathFrom(first)} {result.DistanceFrom(first)}";
    private const string Route = "{result.Vertices} for {result.Distance}";
    private const string Orders = "{result.PreOrder} {result.PostOrder}";
    private const string Strong = "{result.Count} {result.Members(1)} {result.Condensation}";
    private const string Table = "{result.Path(first, last)} {result.Distance(first, last)} {result.IsReachable(last, first)}";
    private const string Forest = "{result.TotalWeight} {result.TreeCount} {result.Edges.Count}";

    private static readonly Call[] Calls =
    [
        new("BreadthFirstSearch(first)", Hops, TakesVisitor: true),
        new("BreadthFirstSearch(new[] { first })", Hops, TakesVisitor: true),
        new("BreadthFirstSearch(first, last)", Route, TakesVisitor: true),
        new("DepthFirstSearch()", Orders, TakesVisitor: true),
        new("DepthFirstSearch(first)", Orders, TakesVisitor: true),
        new("Dijkstra(first)", Tree, TakesVisitor: true),
        new("Dijkstra(sources: new[] { first }.ToList())", Tree, TakesVisitor: true),
        new("Dijkstra(first, last)", Route, TakesVisitor: true),
        new("DijkstraWithin(source: first, maxDistance: 4)", "{result.Reached.Count} {result.IsReached(last)}", TakesVisitor: true),
        new("DijkstraTo(target: last)", Destination, TakesVisitor: true),
        new("AStar(source: first, target: last)", Route, TakesVisitor: true),
        new("BellmanFord(first)", Tree, TakesVisitor: true),
        new("BellmanFordTo(last)", Destination, TakesVisitor: true),
        new("FindNegativeCycle()", "{result.Count}"),
        new("FloydWarshall()", Table),
        new("Johnson(maxDegreeOfParallelism: 2)", Table, NeedsNumbers: true),
        new("StronglyConnectedComponents()", Strong),
        new("Kosaraju()", Strong),
        new("ConnectedComponents()", "{result.Count} {result.Members(0)}"),
        new("TopologicalSort()", "{(result.IsAcyclic ? result.Levels.ToString() : result.Cycle.Count.ToString())}"),
        new("TopologicalSort(TopologicalOrdering.DepthFirst)", "{(result.IsAcyclic ? result.Order.ToString() : null)}"),
        new("Kruskal()", Forest, TakesVisitor: true, NeedsNumbers: true),
        new("Prim()", Forest, TakesVisitor: true, NeedsNumbers: true),
    ];

    public static string Write(string space, string graphsFrom) => $$"""
        #pragma warning disable GG0009 // The spanning trees of these directed graphs are meant to ignore direction.
        using System;
        using System.Linq;
        using GraphGen;

        namespace {{space}}
        {
            public static class Tour
            {
                public static void Run()
                {
                    foreach (var isCyclic in new[] { false, true })
                    {
                        {{string.Concat(GraphKinds.Names.Select(kind => Visit(kind, $"{graphsFrom}.{kind}")))}}
                    }
                }
            }
        }
        """;

    private static string Visit(string kind, string type)
    {
        var calls = Calls.Where(call => !call.NeedsNumbers || kind != GraphKinds.WithAlgebra);
        return $$"""
            {
                var graph = {{type}}.Make(isCyclic);
                var (first, last) = ({{type}}.Vertex(0), {{type}}.Vertex(4));
                {{string.Concat(calls.Select(call => Print(call, kind, type)))}}
            }

            """;
    }

    private static string Print(Call call, string kind, string type)
    {
        var withVisitor = $$"""
            var detour = default({{type}}Detour);
            result = graph.{{call.With("visitor: ref detour, reuse: result")}};
            Console.WriteLine($"  with a visitor: {{call.Shown}} {detour.Skipped > 0}");
            """;
        return $$"""
            {
                var result = graph.{{call.Text}};
                Console.WriteLine("{{kind}} {{call.Text}}: " + $"{{call.Shown}}");
                {{(call.TakesVisitor ? withVisitor : "")}}
            }

            """;
    }

    private sealed record Call(string Text, string Shown, bool TakesVisitor = false, bool NeedsNumbers = false)
    {
        public string With(string arguments) => Text[..^1] + (Text.EndsWith("()", StringComparison.Ordinal) ? "" : ", ") + arguments + ")";
    }
}
