using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>What lies downstream or upstream of some vertices. A vertex is its own relative only if it is on a cycle.</summary>
public static class RelativeQueries
{
    /// <summary>Lists all that a path of one edge or more leads to from a vertex, nearest first.</summary>
    [Query]
    public static Sequence<TVertex> Descendants<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex vertex) =>
        Relatives(Query.Of(graph), [vertex], nameof(vertex), isForward: true);

    /// <summary>Lists all that a path of one edge or more leads to from any of some vertices, nearest first.</summary>
    [Query]
    public static Sequence<TVertex> Descendants<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, IEnumerable<TVertex> vertices) =>
        Relatives(Query.Of(graph), vertices, nameof(vertices), isForward: true);

    /// <summary>Lists all from which a path of one edge or more leads to a vertex, nearest first.</summary>
    [Query(GraphTraits.Vertices)]
    public static Sequence<TVertex> Ancestors<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, TVertex vertex) =>
        Relatives(Query.Of(graph, GraphTraits.Vertices), [vertex], nameof(vertex), isForward: false);

    /// <summary>Lists all from which a path of one edge or more leads to any of some vertices, nearest first.</summary>
    [Query(GraphTraits.Vertices)]
    public static Sequence<TVertex> Ancestors<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, IEnumerable<TVertex> vertices) =>
        Relatives(Query.Of(graph, GraphTraits.Vertices), vertices, nameof(vertices), isForward: false);

    private static Sequence<TVertex> Relatives<TVertex, TWeight, TDistance>(
        GraphView<TVertex, TWeight, TDistance> view, IEnumerable<TVertex> sources, string parameter, bool isForward)
    {
        // Where every step has a step back, ancestors are descendants.
        isForward |= !view.IsDirected || view.Driver.IsGrid;
        using var call = Detached.Call();
        var vertices = isForward ? view.Vertices(call) : view.VerticesBackward(call);
        var spread = Spread.Start(call.Workspace);
        foreach (var source in new ArgumentList<TVertex>(sources, parameter))
        {
            spread.AddSource(vertices.Admit(source, parameter));
        }

        if (view.Storage is null && (isForward || vertices is MetVertices<TVertex, TWeight>))
        {
            spread.FollowInPlace(view, vertices, call.Workspace, isBackward: !isForward, keepsArcs: false);
        }
        else
        {
            var rows = view.Rows(vertices, call.Workspace);
            spread.Follow(isForward ? rows : view.InRows(rows, call.Workspace));
        }

        var reached = spread.Reached;
        var relatives = new TVertex[reached.Length];
        for (var position = 0; position < relatives.Length; position++)
        {
            relatives[position] = vertices.VertexAt(reached[position]);
        }

        return call.Complete(Detached.List(relatives));
    }
}
