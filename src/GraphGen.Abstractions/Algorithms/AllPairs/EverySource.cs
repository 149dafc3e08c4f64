using System.Runtime.ExceptionServices;

namespace GraphGen.Runtime;

/// <summary>
/// Runs a search from each source, on one thread or several. Either way, a failure is that of the lowest source that fails.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class EverySource
{
    public static int ThreadCount(int maxDegreeOfParallelism)
    {
        if (maxDegreeOfParallelism is 0 or < -1)
        {
            var message = $"Give at least 1 thread, or -1 for all cores, not {Describe.Value(maxDegreeOfParallelism)}.";
            throw new ArgumentOutOfRangeException(nameof(maxDegreeOfParallelism), message);
        }

        return maxDegreeOfParallelism == -1 ? Environment.ProcessorCount : Math.Min(maxDegreeOfParallelism, Environment.ProcessorCount);
    }

    public static void Run<TState>(
        int sourceCount, int threadCount, Workspace workspace, TState state, Action<TState, int, Workspace> search)
    {
        if (threadCount > 1)
        {
            RunInParallel(sourceCount, threadCount, state, search, workspace.Token);
            return;
        }

        for (var source = 0; source < sourceCount; source++)
        {
            search(state, source, workspace);
        }
    }

    private static void RunInParallel<TState>(
        int sourceCount, int threadCount, TState state, Action<TState, int, Workspace> search, CancellationToken token)
    {
        var taken = 0;
        var failures = new (int Source, ExceptionDispatchInfo? Error)[threadCount];
        Parallel.For(0, threadCount, thread =>
        {
            var workspace = WorkspacePool.Rent(null);
            workspace.Token = token;
            var source = 0;
            try
            {
                while ((source = Interlocked.Increment(ref taken) - 1) < sourceCount)
                {
                    search(state, source, workspace);
                }
            }
            catch (Exception error)
            {
                failures[thread] = (source, ExceptionDispatchInfo.Capture(error));
                Interlocked.Exchange(ref taken, sourceCount);
            }
            finally
            {
                workspace.Release();
            }
        });
        failures.Where(failure => failure.Error is not null).OrderBy(failure => failure.Source).FirstOrDefault().Error?.Throw();
    }
}
