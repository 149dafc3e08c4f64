using System;
using System.Collections.Generic;
using System.Linq;
using GraphGen;
using GraphGen.Queries;

namespace Consumer
{
    [GraphAlgorithms(Weight = typeof(int), NonNegativeWeights = true)]
    public partial class Roads
    {
        private static int Estimate(int from, int to) => from == to ? 0 : 1;
    }

    [GraphAlgorithms(Vertex = typeof(string), Weight = typeof(float), Directed = false, Heap = HeapKind.Radix, NonNegativeWeights = true)]
    public partial class Cables
    {
    }

    [GraphAlgorithms(Indexing = VertexIndexing.Hashed)]
    public partial class Steps
    {
        private static IEnumerable<long> Vertices => Enumerable.Range(0, 60).Select(number => (long)number);

        private static (long Target, decimal Weight)[] OutEdges(long number) =>
            number < 40 ? new[] { (number + 7, -0.5m), (number + 20, 2m) } : Array.Empty<(long, decimal)>();
    }

    [GraphAlgorithms(Grid = GridMoves.EightCutCorners)]
    public partial class Field
    {
    }

    [GraphAlgorithms(Mutable = true, Weight = typeof(int), NonNegativeWeights = true)]
    public partial class Links
    {
    }

    [GraphVisitor(typeof(Roads), GraphAlgorithm.Dijkstra)]
    public struct FirstFew
    {
        private int examined;

        public VisitAction ExamineVertex(int vertex) => ++examined < 9 ? VisitAction.Continue : VisitAction.Stop;
    }

    /// <summary>Runs every algorithm on graphs full of ties. Every platform must print exactly the same.</summary>
    public static class Transcript
    {
        public static string Write()
        {
            var edges = Enumerable.Range(0, 1500).Select(EdgeAt).ToList();
            var roads = Roads.FromEdges(edges);
            var cables = Cables.FromEdges(edges.Select(edge => ("v" + edge.Source, "v" + edge.Target, edge.Weight / 4f)));
            var steps = new Steps();
            var links = Links.FromEdges(edges);
            links.RemoveVertex(7);
            var (plain, hilly) = (FieldOf(1), FieldOf(3));
            var firstFew = default(FirstFew);
            object[] answers =
            {
                roads.BreadthFirstSearch(0).EdgesTo(200), roads.BreadthFirstSearch(0, 200).Vertices, roads.DepthFirstSearch().PostOrder,
                roads.StronglyConnectedComponents().Condensation, roads.Kosaraju().Count,
                roads.Transpose().ConnectedComponents().Count, roads.TopologicalSort().Cycle,
                roads.Dijkstra(0).Reached, roads.Dijkstra(0).EdgesTo(200), roads.Dijkstra(0, 200).Edges,
                roads.DijkstraTo(0).PathFrom(200), roads.DijkstraWithin(0, 4).Reached, roads.Dijkstra(0, ref firstFew).Reached,
                roads.AStar(0, 200).Edges, roads.FloydWarshall().Path(3, 200), roads.Johnson(2).Path(3, 200),
                cables.Dijkstra("v0").EdgesTo("v200"), cables.Kruskal().Edges, cables.Prim().TotalWeight,
                cables.FloydWarshall().Path("v3", "v200"),
                steps.BellmanFord(0).EdgesTo(48), steps.BellmanFordTo(48).DistanceFrom(0), steps.FindNegativeCycle().Count,
                steps.TopologicalSort().Levels, steps.Johnson().Distance(0, 48),
                roads.Dijkstra(0, vertex => vertex % 50 == 49).Edges, roads.AllShortestRoutes(0, 0).Count,
                plain.AStar((0, 0), (99, 30)).Vertices, hilly.AStar((0, 0), (99, 30)).Vertices,
                links.DijkstraTo(0).PathFrom(200), plain.AStarClosest((0, 0), (99, 99)).Vertices,
            };
            return string.Join("\n", answers.Select(answer => FormattableString.Invariant($"{answer}")));
        }

        private static Field FieldOf(int costCount)
        {
            var field = new Field();
            field.Cells.Resize(100, 40);
            field.Cells.Fill((x, y) => ((x * x) + (7 * y)) % 11 == 5 ? double.PositiveInfinity : 1 + (x * y % costCount));
            return field;
        }

        private static (int Source, int Target, int Weight) EdgeAt(int i) => (i * 7919 % 301, ((i * i) + (i / 3)) % 293, i % 11);
    }
}
