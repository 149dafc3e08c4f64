// A baseline: what a careful programmer writes in an afternoon, with flat arrays, a binary heap and no checks.
using System;

/// <summary>A* on a Moving AI map: eight neighbours, no cut corners.</summary>
sealed class HandTunedGrid
{
    static readonly double Root2 = Math.Sqrt(2);
    readonly int width;
    readonly bool[] open;
    readonly double[] distances, keys = new double[1 << 20];
    readonly int[] seenIn, closedIn, parents, cells = new int[1 << 20];
    int query;

    public HandTunedGrid(string[] rows)
    {
        width = rows[0].Length + 2;
        int size = width * (rows.Length + 2);
        (open, distances, seenIn, closedIn, parents) = (new bool[size], new double[size], new int[size], new int[size], new int[size]);
        for (int y = 0; y < rows.Length; y++)
            for (int x = 0; x < rows[y].Length; x++) open[(y + 1) * width + x + 1] = rows[y][x] == '.';
    }

    public double AStar((int X, int Y) from, (int X, int Y) to)
    {
        int source = (from.Y + 1) * width + from.X + 1, target = (to.Y + 1) * width + to.X + 1;
        (distances[source], seenIn[source], cells[0]) = (0, ++query, source);
        for (int count = 1; count > 0;)
        {
            int u = cells[0], hole = 0;
            double last = keys[--count];
            for (int child; (child = 2 * hole + 1) < count; hole = child)
            {
                if (child + 1 < count && keys[child + 1] < keys[child]) child++;
                if (keys[child] >= last) break;
                keys[hole] = keys[child];
                cells[hole] = cells[child];
            }
            keys[hole] = last;
            cells[hole] = cells[count];

            if (closedIn[u] == query) continue;
            if (u == target) return distances[u];
            closedIn[u] = query;
            int offX = u % width - 1 - to.X, offY = u / width - 1 - to.Y;
            for (int dy = -1; dy <= 1; dy++)
                for (int dx = -1; dx <= 1; dx++)
                {
                    int v = u + dy * width + dx;
                    if (!open[v] || closedIn[v] == query || !open[u + dx] || !open[u + dy * width]) continue;
                    double candidate = distances[u] + (dx * dy == 0 ? 1 : Root2);
                    if (seenIn[v] == query && candidate >= distances[v]) continue;
                    seenIn[v] = query;
                    distances[v] = candidate;
                    parents[v] = u;
                    int leftX = Math.Abs(offX + dx), leftY = Math.Abs(offY + dy);
                    double key = candidate + Math.Max(leftX, leftY) + (Root2 - 1) * Math.Min(leftX, leftY);
                    for (hole = count++; hole > 0 && keys[(hole - 1) / 2] > key; hole = (hole - 1) / 2)
                    {
                        keys[hole] = keys[(hole - 1) / 2];
                        cells[hole] = cells[(hole - 1) / 2];
                    }
                    keys[hole] = key;
                    cells[hole] = v;
                }
        }
        return double.PositiveInfinity;
    }
}
