using System.Reflection;
using System.Runtime.CompilerServices;
using GraphGen.Runtime;

namespace GraphGen.Tests.Rules;

/// <summary>
/// A full collection frees a thread's scratch memory once that has lain idle for ten seconds. Each test has a new thread.
/// </summary>
[Collection(nameof(RunsAlone))]
public class WorkspaceTrimmerTests
{
    private const int OverTenSeconds = 11;

    [Fact]
    public void A_workspace_that_was_just_used_is_kept() => NewThread.Run(() => Assert.True(SurvivesCollection(Use(secondsAgo: 0))));

    [Fact]
    public void An_idle_workspace_is_freed() => NewThread.Run(() => Assert.False(SurvivesCollection(Use(OverTenSeconds))));

    [Fact]
    public void Trimming_goes_on_after_the_first_collection() => NewThread.Run(() =>
    {
        Assert.True(SurvivesCollection(Use(secondsAgo: 0)));
        Assert.False(SurvivesCollection(Use(OverTenSeconds)));
    });

    [Fact]
    public void A_thread_keeps_a_new_workspace_after_losing_one() => NewThread.Run(() =>
    {
        Assert.False(SurvivesCollection(Use(OverTenSeconds)));
        Assert.True(SurvivesCollection(Use(secondsAgo: 0)));
    });

    [Fact]
    public void A_workspace_is_not_idle_while_a_call_holds_it() => NewThread.Run(() =>
    {
        var workspace = Use(OverTenSeconds);
        IntGraph.Of("0>0").Dijkstra(0, new OnExamine(_ =>
        {
            CollectFully();
            return VisitAction.Continue;
        }));
        Assert.True(SurvivesCollection(workspace));
    });

    [Fact]
    public void A_reused_result_keeps_its_idle_workspace() => NewThread.Run(() =>
    {
        var route = IntGraph.Of("0>1").Dijkstra(0, 1);
        Assert.True(SurvivesCollection(Use(OverTenSeconds, route)));
        GC.KeepAlive(route);
    });

    [Fact]
    public void The_workspace_of_a_thread_that_has_ended_is_freed()
    {
        WeakReference? workspace = null;
        NewThread.Run(() => workspace = Use(secondsAgo: 0));
        Assert.False(SurvivesCollection(workspace!));
    }

    /// <summary>Rents and returns a workspace as generated code does, and then backdates that in place of waiting.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference Use(int secondsAgo, Route<int, int, int>? reuse = null)
    {
        var call = AlgorithmCall.Begin(reuse, out _);
        call.Dispose();
        var lastUsed = typeof(Workspace).GetField("lastUsed", BindingFlags.Instance | BindingFlags.NonPublic)!;
        lastUsed.SetValue(call.Workspace, (int)lastUsed.GetValue(call.Workspace)! - (1000 * secondsAgo));
        return new(call.Workspace);
    }

    private static bool SurvivesCollection(WeakReference workspace)
    {
        // The first collection runs the trimmer, and the second frees what that let go.
        CollectFully();
        CollectFully();
        return workspace.IsAlive;
    }

    private static void CollectFully()
    {
        GC.Collect();
        GC.WaitForPendingFinalizers();
    }
}
