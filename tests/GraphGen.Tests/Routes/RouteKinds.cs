using System.Numerics;

namespace GraphGen.Tests.Routes;

/// <summary>The kinds of graph that <see cref="RouteProperties{TVertex, TWeight, TDistance}"/> runs on.</summary>
public static partial class RouteKinds
{
    /// <summary>These calls need no generated algorithm.</summary>
    private const GraphAlgorithm None = GraphAlgorithm.None;

    public abstract class Dense<TWeight, TDistance>(TWeight smallUnit, TWeight hugeUnit = default)
        : RouteProperties<int, TWeight, TDistance>(smallUnit, hugeUnit)
        where TWeight : struct, INumber<TWeight>
        where TDistance : struct, INumber<TDistance>
    {
        private protected override int Name(int vertex) => vertex;
    }

    public sealed partial class Ints() : Dense<int, int>(1, 1 << 26)
    {
        private protected override (IGraph<int, int, int>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Directed(arcs));

        [GraphAlgorithms(Weight = typeof(int), Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class UndirectedInts() : Dense<int, int>(1, 1 << 26)
    {
        private protected override (IGraph<int, int, int>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Undirected(arcs));

        [GraphAlgorithms(Weight = typeof(int), Directed = false, Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class UInts() : Dense<uint, uint>(1, 1u << 27)
    {
        private protected override (IGraph<int, uint, uint>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Directed(arcs));

        [GraphAlgorithms(Weight = typeof(uint), Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class Longs() : Dense<long, long>(1, 1L << 58)
    {
        private protected override (IGraph<int, long, long>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Undirected(arcs));

        [GraphAlgorithms(Weight = typeof(long), Directed = false, Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class ULongs() : Dense<ulong, ulong>(1, 1UL << 59)
    {
        private protected override (IGraph<int, ulong, ulong>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Directed(arcs));

        [GraphAlgorithms(Weight = typeof(ulong), Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class Doubles() : Dense<double, double>(0.25, Math.ScaleB(1, 1019))
    {
        private protected override (IGraph<int, double, double>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Undirected(arcs));

        [GraphAlgorithms(Weight = typeof(double), Directed = false, Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class Floats() : Dense<float, float>(0.25f, MathF.ScaleB(1, 123))
    {
        private protected override (IGraph<int, float, float>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Directed(arcs));

        [GraphAlgorithms(Weight = typeof(float), Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class Decimals() : Dense<decimal, decimal>(0.1m, (decimal)(BigInteger.One << 91))
    {
        private protected override (IGraph<int, decimal, decimal>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Directed(arcs));

        [GraphAlgorithms(Weight = typeof(decimal), Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class Shorts() : Dense<short, short>(1, 1 << 10)
    {
        private protected override (IGraph<int, short, short>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Directed(arcs));

        [GraphAlgorithms(Weight = typeof(short), Distance = typeof(short), Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class BytesAsInts() : Dense<byte, int>(12)
    {
        private protected override (IGraph<int, byte, int>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Undirected(arcs));

        [GraphAlgorithms(Weight = typeof(byte), Distance = typeof(int), Directed = false, Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class FloatsAsDoubles() : Dense<float, double>(0.25f)
    {
        private protected override (IGraph<int, float, double>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Directed(arcs));

        [GraphAlgorithms(Weight = typeof(float), Distance = typeof(double), Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class ULongsAsDecimals() : Dense<ulong, decimal>(1UL << 59)
    {
        private protected override (IGraph<int, ulong, decimal>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Directed(arcs));

        [GraphAlgorithms(Weight = typeof(ulong), Distance = typeof(decimal), Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class Names() : RouteProperties<string, int, long>(1 << 26)
    {
        private protected override string Name(int vertex) => $"v{vertex}";

        private protected override (IGraph<string, int, long>, PlainMap) Build(ArcList arcs) =>
            (Fill(new Graph.Builder(), arcs), PlainMap.Undirected(arcs));

        [GraphAlgorithms(Vertex = typeof(string), Weight = typeof(int), Distance = typeof(long), Directed = false, Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class Mutable() : Dense<int, int>(1, 1 << 26)
    {
        private protected override (IGraph<int, int, int>, PlainMap) Build(ArcList arcs)
        {
            var graph = new Graph();
            Enumerable.Range(-1, arcs.VertexCount + 1).ToList().ForEach(vertex => graph.AddVertex(vertex));
            arcs.Arcs.ToList().ForEach(arc => graph.AddEdge(arc.Source, arc.Target, WeightOf(arc.Weight)));
            graph.RemoveVertex(-1);
            return (graph, PlainMap.Undirected(arcs));
        }

        [GraphAlgorithms(Mutable = true, Weight = typeof(int), Directed = false, Algorithms = None)]
        private sealed partial class Graph;
    }

    public sealed partial class OwnUndirected() : Dense<double, double>(0.5, Math.ScaleB(1, 1019))
    {
        private protected override (IGraph<int, double, double>, PlainMap) Build(ArcList arcs)
        {
            var map = PlainMap.Undirected(arcs).NumberedByRow();
            return (new Graph(map, WeightOf), map);
        }

        [GraphAlgorithms(Directed = false, Algorithms = None)]
        private sealed partial class Graph(PlainMap map, Func<int, double> weightOf)
        {
            private int VertexCount => map.VertexCount;

            private IEnumerable<(int Target, double Weight)> OutEdges(int vertex) =>
                map.RowOf(vertex).Select(arc => (arc.Target, weightOf(arc.Weight)));
        }
    }

    public sealed partial class OwnHashed() : RouteProperties<long, int, int>(1, 1 << 26)
    {
        private protected override long Name(int vertex) => ~vertex;

        private protected override (IGraph<long, int, int>, PlainMap) Build(ArcList arcs)
        {
            var map = PlainMap.Directed(arcs).NumberedByRow();
            return (new Graph(map, WeightOf), map);
        }

        [GraphAlgorithms(Indexing = VertexIndexing.Hashed, Algorithms = None)]
        private sealed partial class Graph(PlainMap map, Func<int, int> weightOf)
        {
            private IEnumerable<long> Vertices => Enumerable.Range(0, map.VertexCount).Reverse().Select(vertex => (long)~vertex);

            private IEnumerable<(long Target, int Weight)> OutEdges(long vertex) =>
                map.RowOf((int)~vertex).Select(arc => ((long)~arc.Target, weightOf(arc.Weight)));
        }
    }
}
