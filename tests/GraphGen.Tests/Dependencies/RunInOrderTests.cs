using System.Collections.Concurrent;
using System.Diagnostics;
using GraphGen.Queries;
using GraphGen.Tests.Rules;

namespace GraphGen.Tests.Dependencies;

public class RunInOrderTests
{
    /// <summary>Only so that a run that hangs fails its test.</summary>
    internal static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    [Theory, InlineData(false, -1), InlineData(true, -1), InlineData(false, 1), InlineData(true, 3)]
    public async Task Each_vertex_runs_once_after_all_that_it_waits_for(bool reverse, int limit)
    {
        foreach (var plain in Multigraph.Samples(20, isAcyclic: true).Take(60))
        {
            var prerequisites = (reverse ? plain.Reversed() : plain).Edges.ToLookup(edge => edge.Target, edge => edge.Source);
            foreach (var graph in plain.Directed())
            {
                var finished = new ConcurrentQueue<int>();
                async Task Work(int vertex, CancellationToken token)
                {
                    Assert.Empty(prerequisites[vertex].Except(finished));
                    await Task.CompletedTask.ConfigureAwait(vertex % 2 == 0 ? ConfigureAwaitOptions.ForceYielding : default);
                    finished.Enqueue(vertex);
                }

                await graph.RunInOrderAsync(Work, new() { Reverse = reverse, MaxDegreeOfParallelism = limit }).WaitAsync(Patience);
                Assert.Equal(plain.Vertices, finished.Order());
            }
        }
    }

    [Fact]
    public async Task A_vertex_does_not_wait_for_the_rest_of_the_level_before_it()
    {
        var lastHasRun = new TaskCompletionSource();
        var run = IntGraph.Of("1>2 2>3").RunInOrderAsync((vertex, _) =>
        {
            Assert.True(vertex != 3 || lastHasRun.TrySetResult());
            return vertex == 0 ? lastHasRun.Task : Task.CompletedTask;
        });
        await run.WaitAsync(Patience);
    }

    [Theory, InlineData(1, 1), InlineData(3, 3), InlineData(-1, 40)]
    public async Task As_many_run_at_once_as_the_limit_allows(int limit, int expected)
    {
        using var started = new SemaphoreSlim(0);
        using var mayFinish = new SemaphoreSlim(0);
        var running = 0;
        async Task Work(int vertex, CancellationToken token)
        {
            Assert.InRange(Interlocked.Increment(ref running), 1, expected);
            started.Release();
            await mayFinish.WaitAsync(token);
            Interlocked.Decrement(ref running);
        }

        var run = IntGraph.Of("", 40).RunInOrderAsync(Work, new() { MaxDegreeOfParallelism = limit });
        for (var count = 1; count <= 40; count++)
        {
            Assert.True(await started.WaitAsync(Patience));
            if (count >= expected)
            {
                mayFinish.Release();
            }
        }

        mayFinish.Release(expected);
        await run.WaitAsync(Patience);
    }

    [Fact]
    public async Task Work_that_blocks_holds_up_no_other()
    {
        using var both = new Barrier(2);
        await IntGraph.Of("0>1 0>2").RunInOrderAsync((vertex, token) =>
        {
            Assert.True(vertex == 0 || both.SignalAndWait(Patience, token));
            return Task.CompletedTask;
        });
    }

    [Fact]
    public void A_thread_with_its_own_context_may_block_on_the_run() => NewThread.Run(() =>
    {
        var context = new BlockedContext();
        SynchronizationContext.SetSynchronizationContext(context);
        var run = IntGraph.Of("0>1 1>2 0>3").RunInOrderAsync(async (_, _) => await Task.Yield());
        Assert.True(run.Wait(Patience));
        Assert.Equal(0, context.Posts);
    });

    [Fact]
    public void Work_never_runs_on_the_thread_that_ended_other_work() => NewThread.Run(() =>
    {
        using var started = new ManualResetEventSlim();
        var (first, ender) = (new TaskCompletionSource(), Environment.CurrentManagedThreadId);
        var run = IntGraph.Of("0>1").RunInOrderAsync((vertex, _) =>
        {
            Assert.NotEqual(ender, Environment.CurrentManagedThreadId);
            started.Set();
            return first.Task;
        });
        Assert.True(started.Wait(Patience));
        first.SetResult();
        Assert.True(run.Wait(Patience));
    });

    [Theory, InlineData(false), InlineData(true)]
    public async Task The_stack_does_not_grow_along_a_chain(bool endsLater)
    {
        var chain = Multigraph.Of(50_000, Enumerable.Range(1, 49_999).Select(vertex => (vertex - 1, vertex))).Stored();
        await chain.RunInOrderAsync(async (vertex, _) =>
        {
            Assert.True(vertex % 5_000 != 0 || new StackTrace().FrameCount < 30);
            await Task.CompletedTask.ConfigureAwait(endsLater ? ConfigureAwaitOptions.ForceYielding : default);
        });
    }

    [Fact]
    public async Task All_work_sees_the_callers_async_locals_and_not_those_of_other_work()
    {
        var local = new AsyncLocal<string> { Value = "caller" };
        await IntGraph.Of("0>1 1>2").RunInOrderAsync((_, _) =>
        {
            Assert.Equal("caller", local.Value);
            local.Value = "work";
            return Task.CompletedTask;
        });
    }

    [Theory, InlineData(false), InlineData(true)]
    public async Task The_run_goes_by_the_graph_and_the_options_at_its_call(bool reverse)
    {
        var graph = new Kinds.OwnMapped(Multigraph.Of(3, [(0, 1), (1, 2)]));
        var (go, order, options) = (new TaskCompletionSource(), new List<int>(), new RunInOrderOptions { Reverse = reverse });
        Task Work(int vertex, CancellationToken token)
        {
            order.Add(vertex);
            return go.Task;
        }

        var run = graph.RunInOrderAsync(Work, options);
        graph.Rows[1].Clear();
        graph.Names.Reverse();
        options.CancellationToken = new(canceled: true);
        graph.ReverseTopologicalSort();
        go.SetResult();
        await run.WaitAsync(Patience);
        Assert.Equal(reverse ? [2, 1, 0] : [0, 1, 2], order);
    }

    [Fact]
    public void A_cycle_throws_before_any_work_starts()
    {
        var started = 0;
        void Run() => IntGraph.Of("0>1 2>3 3>2").RunInOrderAsync((_, _) => Task.FromResult(started++));
        Assert.Contains("2 -> 3 -> 2", Assert.Throws<CycleException>(Run).Message);
        Assert.Equal(0, started);
    }

    [Fact]
    public void Bad_arguments_are_refused_at_once()
    {
        Assert.Throws<ArgumentNullException>("work", () => { _ = IntGraph.Of("0>1").RunInOrderAsync(null!); });
        Assert.Throws<ArgumentOutOfRangeException>(() => new RunInOrderOptions { MaxDegreeOfParallelism = 0 });
        Assert.Throws<ArgumentOutOfRangeException>(() => new RunInOrderOptions { MaxDegreeOfParallelism = -2 });
    }

    /// <summary>The context of a thread that is waiting, and so never runs what it is sent.</summary>
    private sealed class BlockedContext : SynchronizationContext
    {
        public int Posts { get; private set; }

        public override void Post(SendOrPostCallback d, object? state) => Posts++;
    }
}
