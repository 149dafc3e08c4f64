using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The critical path method: a pass forward for the earliest starts, and a pass backward for the slack.</summary>
internal sealed class Timetable<TTime>
{
    public TTime[] Durations = [];
    public TTime[] Starts = [];
    public TTime[] Slacks = [];

    private const int Nobody = -1;

    /// <summary>The predecessor that holds each vertex up the longest.</summary>
    private int[] awaited = [];

    public TTime Length { get; private set; } = default!;

    public GrowingList<int> Path { get; } = new();

    public Timetable<TTime> Reset(int vertexCount)
    {
        Arrays.Ensure(ref Durations, vertexCount);
        Arrays.Ensure(ref Starts, vertexCount);
        Arrays.Ensure(ref Slacks, vertexCount);
        Arrays.Ensure(ref awaited, vertexCount);
        Array.Clear(Starts, 0, vertexCount);
        awaited.AsSpan(0, vertexCount).Fill(Nobody);
        Length = default!;
        Path.Clear();
        return this;
    }

    /// <summary>Fills the table, unless a vertex finishes at a time that is too large.</summary>
    public bool TryPlan<TWeight>(Rows<TWeight> rows, ReadOnlySpan<int> order, bool byWeights, out int last)
    {
        last = FindStarts(rows, order, byWeights);
        if (!Times<TTime>.Less(Length, Times<TTime>.Never))
        {
            return false;
        }

        for (var at = last; at != Nobody; at = awaited[at])
        {
            Path.Add(at);
        }

        Path.AsSpan().Reverse();
        FindSlacks(rows, order, byWeights);
        return true;
    }

    [MethodImpl(Jit.Inline)]
    private static TTime Arrival<TWeight>(TTime finish, Rows<TWeight> rows, int arc, bool byWeights) =>
        byWeights ? Arithmetic<TTime>.Add(finish, Arithmetic<TTime>.From(rows.WeightOf(arc))) : finish;

    /// <summary>Ties lengthen the path at both ends, so that it takes in the milestones that last no time.</summary>
    /// <returns>The vertex that finishes last, or the first that never does.</returns>
    [MethodImpl(Jit.HotLoop)]
    private int FindStarts<TWeight>(Rows<TWeight> rows, ReadOnlySpan<int> order, bool byWeights)
    {
        var (last, never) = (Nobody, Times<TTime>.Never);
        foreach (var u in order)
        {
            var finish = Arithmetic<TTime>.Add(Starts[u], Durations[u]);
            if (!Times<TTime>.Less(finish, Length))
            {
                (last, Length) = (u, finish);
            }

            if (!Times<TTime>.Less(finish, never))
            {
                break;
            }

            for (int arc = rows.Offsets[u], end = rows.Offsets[u + 1]; arc < end; arc++)
            {
                var (v, arrival) = (rows.Targets[arc], Arrival(finish, rows, arc, byWeights));
                if (Times<TTime>.Less(Starts[v], arrival) || (awaited[v] == Nobody && !Times<TTime>.Less(arrival, Starts[v])))
                {
                    (Starts[v], awaited[v]) = (arrival, u);
                }
            }
        }

        return last;
    }

    /// <summary>
    /// Adds up waits instead of subtracting from latest starts. An edge that decided a start has a wait of exactly zero,
    /// so rounding can neither give a critical vertex slack nor make any negative.
    /// </summary>
    [MethodImpl(Jit.HotLoop)]
    private void FindSlacks<TWeight>(Rows<TWeight> rows, ReadOnlySpan<int> order, bool byWeights)
    {
        for (var position = order.Length - 1; position >= 0; position--)
        {
            var u = order[position];
            var finish = Arithmetic<TTime>.Add(Starts[u], Durations[u]);
            var slack = Times<TTime>.Between(finish, Length);
            for (int arc = rows.Offsets[u], end = rows.Offsets[u + 1]; arc < end; arc++)
            {
                var v = rows.Targets[arc];
                var wait = Times<TTime>.Between(Arrival(finish, rows, arc, byWeights), Starts[v]);
                var allowed = Arithmetic<TTime>.Add(wait, Slacks[v]);
                slack = Times<TTime>.Less(allowed, slack) ? allowed : slack;
            }

            Slacks[u] = slack;
        }
    }
}
