using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>Runs work in the order of a graph's edges.</summary>
public static class RunInOrderQueries
{
    /// <summary>
    /// Starts the work for each vertex, on the thread pool, as soon as the work of all its predecessors has finished.
    /// It goes by the graph as it is at this call.
    /// </summary>
    /// <returns>
    /// A task that ends once all the work that was started has. If any failed, it is faulted, and its <see cref="Task.Exception"/>
    /// holds every exception. Otherwise it is cancelled if the options' token kept any work from finishing.
    /// </returns>
    /// <exception cref="CycleException">The graph has a cycle. The call itself throws this, and no work starts.</exception>
    [Query(GraphTraits.Direction | GraphTraits.Vertices)]
    public static Task RunInOrderAsync<TVertex, TWeight, TDistance>(
        this IGraph<TVertex, TWeight, TDistance> graph, Func<TVertex, CancellationToken, Task> work, RunInOrderOptions? options = null)
    {
        var view = Query.Of(graph, GraphTraits.Direction | GraphTraits.Vertices);
        _ = work ?? throw new ArgumentNullException(nameof(work));
        options ??= new();
        using var call = Detached.Call();
        var vertices = view.AllVertices(call);
        var rows = Detached.Rows(view, vertices);
        ForwardOrder.Of(rows, vertices, call.Workspace, "order to run in");
        if (options.CancellationToken.IsCancellationRequested)
        {
            return Task.FromCanceled(options.CancellationToken);
        }

        var dependents = options.Reverse ? view.InRows(rows, new Workspace()) : rows;
        var vertexWork = call.Complete(new VertexWork<TVertex>(Detached.Vertices(vertices), work));
        return new OrderedRun(dependents, vertexWork.Start, options).Start();
    }
}
