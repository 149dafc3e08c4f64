namespace GraphGen.Runtime;

/// <summary>One call of an algorithm. It holds the result and a workspace, and lets go of both however the call ends.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public readonly struct CallScope : IDisposable
{
    private readonly GraphResult result;

    internal CallScope(GraphResult result, bool isReused)
    {
        result.BeginFilling();
        this.result = result;
        Workspace = WorkspacePool.Rent(result.KeptWorkspace);
        result.KeptWorkspace = isReused ? Workspace : null;
    }

    /// <summary>Begins a call that can be cancelled. If it already is, the result stays as it was.</summary>
    internal CallScope(GraphResult result, bool isReused, CancellationToken token)
        : this(UnlessCancelled(result, token), isReused) => Workspace.Token = token;

    public Workspace Workspace { get; }

    /// <summary>Gets a vertex map for a graph that has none to share. It lives as long as the result needs it.</summary>
    public TMap OwnVertices<TMap>()
        where TMap : class, new()
    {
        if (!result.LooksUpVertices)
        {
            return Workspace.Get<TMap>();
        }

        var map = result.OwnVertices as TMap ?? new();
        result.OwnVertices = map;
        return map;
    }

    public void Dispose()
    {
        Workspace.Release();
        result.EndFilling();
    }

    internal TResult Complete<TResult>(TResult filled)
    {
        Workspace.RefuseEdits();
        result.Succeeded = true;
        return filled;
    }

    private static GraphResult UnlessCancelled(GraphResult result, CancellationToken token)
    {
        token.ThrowIfCancellationRequested();
        return result;
    }
}
