using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Decides which improved vertex Bellman-Ford scans next. First in, first out is cheapest, but can rescan a hub without end. So when
/// rescans pile up, two passes follow that scan no vertex twice: the nearest first, which finishes a graph without negative edges, and
/// then in topological order, which finishes an acyclic one. If work is left, the queue goes on with twice the allowance.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class ScanOrder<TDistance, TOrder>
    where TOrder : struct, IOrder<TDistance>
{
    /// <summary>The queue may scan each edge this often on average. Graphs with short paths need two or three times.</summary>
    private const int UsualScans = 4;

    /// <summary>Below this much work, no order is worth its heap.</summary>
    private const int LeastAllowance = 256;

    private const byte QueuePass = 1;

    private readonly ComparisonHeap<TDistance, TOrder, QuaternaryArity> byDistance = new();
    private readonly ComparisonHeap<int, NumberScale, QuaternaryArity> byRank = new();
    private readonly RankSurvey survey = new();

    /// <summary>The vertices that improved after their turn in the running pass.</summary>
    private readonly GrowingList<int> postponed = new();

    private ScanTree tree = null!;
    private Stage stage;

    /// <summary>The allowance doubles with every two passes, so their number fits.</summary>
    private byte pass;

    /// <summary>The vertices and edges that have been scanned, each as often as it was.</summary>
    private long work;

    /// <summary>How much work the queue may do. It grows with each vertex that is scanned for the first time.</summary>
    private long allowance;
    private bool isFirstScan;

    private enum Stage
    {
        Queue,
        ByDistance,
        Survey,
        ByRank,
    }

    /// <summary>Whether the vertex is handed out only to have its edges listed, by <see cref="NoteEdgeTo"/>.</summary>
    public bool IsSurveying => stage == Stage.Survey;

    public ScanOrder<TDistance, TOrder> Reset(ScanTree scanTree)
    {
        (tree, stage, pass, work, allowance, isFirstScan) = (scanTree, Stage.Queue, QueuePass, 0, LeastAllowance, false);
        return this;
    }

    public void NoteEdgeTo(int target) => survey.AddEdgeTo(target);

    /// <param name="distances">The distances by vertex.</param>
    /// <param name="lastDegree">How many edges the vertex before had.</param>
    /// <param name="vertex">The vertex to scan.</param>
    [MethodImpl(Jit.Inline)]
    public bool TryTake(TDistance[] distances, int lastDegree, out int vertex)
    {
        work += lastDegree + 1L;
        allowance += isFirstScan ? UsualScans * (lastDegree + 1L) : 0;
        vertex = stage == Stage.Queue && work <= allowance ? TakeFromQueue() : TakeInOrder(distances);
        return vertex >= 0;
    }

    [MethodImpl(Jit.Inline)]
    private int TakeFromQueue() => tree.TryDequeue(out var vertex) ? Scanning(vertex, QueuePass) : -1;

    [MethodImpl(Jit.Inline)]
    private int Scanning(int vertex, byte inPass)
    {
        ref var lastPass = ref tree.LastPassOf(vertex);
        isFirstScan = lastPass == 0;
        lastPass = inPass;
        return vertex;
    }

    [MethodImpl(Jit.HotLoop)]
    private int TakeInOrder(TDistance[] distances)
    {
        if (stage == Stage.Queue)
        {
            BeginPass(Stage.ByDistance);
            byDistance.Reset(0);
        }

        if (stage == Stage.ByDistance)
        {
            if (TakeInPass(distances) is >= 0 and var nearest)
            {
                return nearest;
            }

            // An unbounded graph cannot be listed, though a negative cycle may end its search. So the survey has a limit too.
            survey.Start(postponed.AsSpan(), mostWork: UsualScans * work);
            (stage, isFirstScan) = (Stage.Survey, false);
        }

        if (stage == Stage.Survey)
        {
            if (survey.TryTake(out var unlisted))
            {
                return unlisted;
            }

            survey.Rank();
            BeginPass(Stage.ByRank);
            byRank.Reset(0);
        }

        if (TakeInPass(distances) is >= 0 and var earliest)
        {
            return earliest;
        }

        (stage, allowance) = (Stage.Queue, 2 * work);
        return TakeFromQueue();
    }

    private void BeginPass(Stage next)
    {
        stage = next;
        pass++;
        postponed.Clear();
    }

    /// <summary>The next vertex of the running pass. At its end that is -1, and the postponed ones are back in the queue.</summary>
    private int TakeInPass(TDistance[] distances)
    {
        while (tree.TryDequeue(out var improved))
        {
            if (tree.LastPassOf(improved) == pass)
            {
                postponed.Add(improved);
            }
            else if (stage == Stage.ByDistance)
            {
                byDistance.Push(distances[improved], improved);
            }
            else
            {
                byRank.Push(survey.RankOf(improved), improved);
            }
        }

        // A vertex is pushed whenever it improves, and its best entry comes out first.
        while (stage == Stage.ByDistance ? byDistance.TryPop(out _, out var vertex) : byRank.TryPop(out _, out vertex))
        {
            if (tree.LastPassOf(vertex) != pass && !tree.IsDetached(vertex))
            {
                return Scanning(vertex, pass);
            }
        }

        foreach (var waiting in postponed.AsSpan())
        {
            tree.EnqueueOnce(waiting);
        }

        return -1;
    }
}
