// A baseline: what a careful programmer writes in an afternoon, with flat arrays, a binary heap and no checks.
using System;

/// <summary>Dijkstra on compressed rows.</summary>
sealed class HandTunedRows
{
    readonly int[] offsets, targets, weights, distances, parents;
    long[] heap;

    public HandTunedRows(int vertexCount, (int Source, int Target, int Weight)[] arcs)
    {
        (offsets, targets, weights) = (new int[vertexCount + 2], new int[arcs.Length], new int[arcs.Length]);
        (distances, parents) = (new int[vertexCount], new int[vertexCount]);
        foreach (var arc in arcs) offsets[arc.Source + 2]++;
        for (int i = 2; i < offsets.Length; i++) offsets[i] += offsets[i - 1];
        foreach (var arc in arcs)
        {
            int at = offsets[arc.Source + 1]++;
            targets[at] = arc.Target;
            weights[at] = arc.Weight;
        }
    }

    public int[] Dijkstra(int source)
    {
        var (keys, known) = (heap ??= new long[targets.Length + 1], distances);
        for (int i = 0; i < known.Length; i++) known[i] = int.MaxValue;
        known[source] = 0;
        keys[0] = source;
        for (int count = 1; count > 0;)
        {
            long top = keys[0], last = keys[--count];
            int hole = 0;
            for (int child; (child = 2 * hole + 1) < count; hole = child)
            {
                if (child + 1 < count && keys[child + 1] < keys[child]) child++;
                if (keys[child] >= last) break;
                keys[hole] = keys[child];
            }
            keys[hole] = last;

            int u = (int)top, reached = (int)(top >> 32);
            if (reached > known[u]) continue;
            for (int arc = offsets[u]; arc < offsets[u + 1]; arc++)
            {
                int v = targets[arc], candidate = reached + weights[arc];
                if (candidate >= known[v]) continue;
                known[v] = candidate;
                parents[v] = u;
                long key = (long)candidate << 32 | (uint)v;
                for (hole = count++; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2) keys[hole] = keys[(hole - 1) / 2];
                keys[hole] = key;
            }
        }
        return known;
    }
}
