namespace GraphGen.Runtime;

/// <summary>Keeps one workspace per thread, so that calls without <c>reuse:</c> allocate only their results.</summary>
internal sealed class WorkspacePool
{
    private const int MostIdleMilliseconds = 10_000;

    [ThreadStatic]
    private static WorkspacePool? ofThisThread;

    private Workspace? idle;
    private Workspace? spare;

    private WorkspacePool() => _ = new Trimmer(new(this));

    public static Workspace Rent(Workspace? preferred)
    {
        if (preferred is not null && preferred.TryClaim())
        {
            return preferred;
        }

        var pool = ofThisThread ??= new();
        if (pool.idle is { } pooled && pooled.TryClaim())
        {
            return pooled;
        }

        var fresh = new Workspace();
        fresh.TryClaim();
        pool.idle ??= fresh;
        return fresh;
    }

    /// <summary>Takes a workspace out of the pool, for a search that lasts over many calls and may be abandoned at any of them.</summary>
    public static Workspace Detach() => Interlocked.Exchange(ref (ofThisThread ??= new()).spare, null) ?? new();

    /// <summary>Offers what <see cref="Detach"/> gave to the next such search.</summary>
    public static void HandBack(Workspace detached) => (ofThisThread ??= new()).spare = detached;

    /// <summary>Unreachable on purpose: its finalizer runs with each full collection, and drops a workspace that has lain idle.</summary>
    private sealed class Trimmer(WeakReference<WorkspacePool> owner)
    {
        // A weak reference that only a finalizable object holds would itself be finalized, so a static set roots it.
        private static readonly HashSet<WeakReference<WorkspacePool>> Roots = [];

        private readonly WeakReference<WorkspacePool> owner = Root(owner);

        ~Trimmer()
        {
            if (Environment.HasShutdownStarted || AppDomain.CurrentDomain.IsFinalizingForUnload() || !owner.TryGetTarget(out var pool))
            {
                lock (Roots)
                {
                    Roots.Remove(owner);
                }

                return;
            }

            if (pool.idle is { IdleMilliseconds: > MostIdleMilliseconds })
            {
                pool.idle = null;
            }

            if (pool.spare is { IdleMilliseconds: > MostIdleMilliseconds })
            {
                pool.spare = null;
            }

            GC.ReRegisterForFinalize(this);
        }

        private static WeakReference<WorkspacePool> Root(WeakReference<WorkspacePool> reference)
        {
            lock (Roots)
            {
                Roots.Add(reference);
            }

            return reference;
        }
    }
}
