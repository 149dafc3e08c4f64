namespace GraphGen.Runtime;

/// <summary>Calls the user's work, so that whatever it does comes back as a task.</summary>
internal sealed class VertexWork<TVertex>(IItems<TVertex> vertices, Func<TVertex, CancellationToken, Task> work)
{
    /// <summary>Each vertex starts from the caller's async-local values, whatever ran on its thread before.</summary>
    private readonly ExecutionContext? context = ExecutionContext.Capture();

    public Task Start(int index, CancellationToken token)
    {
        var start = new Call(work, vertices.ItemAt(index), token);
        if (context is null)
        {
            start.Invoke();
        }
        else
        {
            // The .NET Framework runs a context only once. Elsewhere a copy is the context itself.
            ExecutionContext.Run(context.CreateCopy(), static call => ((Call)call!).Invoke(), start);
        }

        return start.Task;
    }

    private sealed class Call(Func<TVertex, CancellationToken, Task> work, TVertex vertex, CancellationToken token)
    {
        public Task Task { get; private set; } = null!;

        public void Invoke()
        {
            try
            {
                Task = work(vertex, token)
                    ?? throw new InvalidOperationException($"The work for vertex {Describe.Value(vertex)} returned null, not a task.");
            }
            catch (Exception failure)
            {
                Task = Task.FromException(failure);
            }
        }
    }
}
