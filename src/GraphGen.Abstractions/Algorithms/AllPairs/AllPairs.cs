using GraphGen.Runtime;

namespace GraphGen;

/// <summary>The shortest paths between every two vertices.</summary>
/// <remarks>
/// A vertex that is not in the graph gives <see cref="ArgumentException"/>. If the graph has a negative cycle,
/// whatever depends on distances throws <see cref="NegativeCycleException"/>.
/// </remarks>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight.</typeparam>
/// <typeparam name="TDistance">The type of a path's length.</typeparam>
[JsonConverter(typeof(ResultConverter))]
public sealed class AllPairs<TVertex, TWeight, TDistance> : GraphResult
{
    internal AllPairs()
    {
    }

    /// <summary>Whether the graph has a negative cycle.</summary>
    public bool HasNegativeCycle => Ready(Table).Cycle.List.Count > 0;

    /// <summary>The edges of one, in order; empty if there is none.</summary>
    public Sequence<Edge<TVertex, TWeight>> NegativeCycle => Ready(Table).Cycle.AsSequence(this);

    internal PairTable<TVertex, TWeight, TDistance> Table { get; } = new();

    private protected override string Summary => HasNegativeCycle
        ? Describe.NegativeCycle(NegativeCycle.Count)
        : $"distances among {Describe.Vertices(Table.Vertices.Count)}";

    private protected override Part Parts => new NamedParts
    {
        { nameof(HasNegativeCycle), HasNegativeCycle },
        { nameof(NegativeCycle), NegativeCycle },
        { "Vertices", new Sequence<TVertex>(this, Table.Vertices, 0, Table.Vertices.Count) },
        { "Distances", Matrix((from, to) => Table.DistancesFrom(from)[to]) },
        { "Predecessors", Matrix((from, to) => Table.Vertices.VertexAt(from == to ? to : Table.ParentsFrom(from)[to])) },
    };

    /// <summary>Whether a path leads from one vertex to another.</summary>
    public bool IsReachable(TVertex source, TVertex target)
    {
        var (from, to) = IndicesOf(source, target);
        return Table.HasPath(from, to);
    }

    /// <summary>The length of the shortest path from one vertex to another.</summary>
    /// <exception cref="InvalidOperationException">There is no path.</exception>
    public TDistance Distance(TVertex source, TVertex target)
    {
        var (from, to) = IndicesOf(source, target);
        return Table.HasPath(from, to)
            ? Table.DistancesFrom(from)[to]
            : throw Errors.NoPath(source, target);
    }

    /// <summary>The vertices of the shortest path from one vertex to another; empty if there is none.</summary>
    public Sequence<TVertex> Path(TVertex source, TVertex target)
    {
        var (from, to) = IndicesOf(source, target);
        var path = new GrowingList<TVertex>();
        if (Table.HasPath(from, to))
        {
            var parents = Table.ParentsFrom(from);
            for (var at = to; at != from; at = parents[at])
            {
                path.Add(Table.Vertices.VertexAt(at));
            }

            path.Add(Table.Vertices.VertexAt(from));
            path.AsSpan().Reverse();
        }

        return path.AsSequence(this);
    }

    private (int From, int To) IndicesOf(TVertex source, TVertex target)
    {
        var vertices = Ready(Table).Vertices;
        var indices = (vertices.IndexOf(source, nameof(source)), vertices.IndexOf(target, nameof(target)));
        return HasNegativeCycle ? throw Errors.NegativeCycle(NegativeCycle) : indices;
    }

    /// <summary>A row per source, with null where there is no path.</summary>
    private Part? Matrix<T>(Func<int, int, T> cell)
    {
        var size = Table.Vertices.Count;
        Part Row(int from) => Part.List(size, to => Ready(Table).HasPath(from, to) ? Part.Of(cell(from, to)) : null);
        return HasNegativeCycle ? null : Part.List(size, Row);
    }
}
