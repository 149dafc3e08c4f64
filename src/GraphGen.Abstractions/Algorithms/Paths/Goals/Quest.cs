using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// What a search from one source looks for, where a single target will not say it: any of some goals, or the closest that it can get.
/// Such a search runs in a loop of its own, so that the plain one pays nothing for these choices.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class Quest<TVertex, TDistance> : IDisposable
{
    private readonly GrowingList<int> goals = new();
    private ulong[] goalBits = [];
    private TDistance closestEstimate = default!;
    private TDistance closestDistance = default!;

    /// <summary>The caller's test for a goal; null if the goals were listed.</summary>
    public Func<TVertex, bool>? IsGoal { get; internal set; }

    /// <summary>The caller's estimate; null if the class's own is asked about <see cref="Destination"/>.</summary>
    public Func<TVertex, TDistance>? Estimate { get; internal set; }

    /// <summary>The target as the caller gave it, which need not be in the graph.</summary>
    public TVertex Destination { get; internal set; } = default!;

    /// <summary>The scanned vertex of least estimate, and of those the nearest; -1 if none has been offered.</summary>
    internal int Closest { get; private set; } = -1;

    internal bool HasListedGoals => goals.Count > 0;

    [MethodImpl(Jit.Inline)]
    public bool IsListed(int vertex)
    {
        var bits = goalBits;
        return (uint)(vertex >> 6) < (uint)bits.Length && (bits[vertex >> 6] >> vertex & 1) != 0;
    }

    [MethodImpl(Jit.Inline)]
    public void OfferAsClosest<TScale>(int vertex, TDistance estimate, TDistance distance, TScale scale)
        where TScale : struct, IOrder<TDistance>
    {
        var isTie = !scale.Less(closestEstimate, estimate);
        if (Closest < 0 || scale.Less(estimate, closestEstimate) || (isTie && scale.Less(distance, closestDistance)))
        {
            (Closest, closestEstimate, closestDistance) = (vertex, estimate, distance);
        }
    }

    public Exception NaNEstimate(TVertex vertex) => Estimate is null
        ? Errors.NaNEstimate(vertex, Destination)
        : new ArgumentException($"The estimate for vertex {Describe.Value(vertex)} is NaN.");

    /// <summary>Lets go of the caller's lambdas, which the workspace would otherwise keep alive with all that they captured.</summary>
    public void Dispose() => (IsGoal, Estimate, Destination) = (null, null, default!);

    internal Quest<TVertex, TDistance> Reset()
    {
        new BitSet(goalBits).Clear(goals.AsSpan());
        goals.Clear();
        Closest = -1;
        Dispose();
        return this;
    }

    /// <summary>Lists a goal by its index. A negative one is off the map, where no search can reach it.</summary>
    internal void List(int goal)
    {
        if (goal < 0)
        {
            return;
        }

        if (goalBits.Length < BitSet.WordsFor(goal))
        {
            Array.Resize(ref goalBits, Math.Max(BitSet.WordsFor(goal), 2 * goalBits.Length));
        }

        goals.Add(goal);
        new BitSet(goalBits).Add(goal);
    }
}
