using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>
/// Lowers all prices at once, until a path of negative reduced costs leads from every excess to a deficit. It is a search back from the
/// deficits, in which an arc is as long as the number of times that its tail must fall by ε to open it.
/// </summary>
internal sealed class PriceUpdate<T>
    where T : struct, IWhole<T>
{
    /// <summary>In one round the updates lower no price by more than this many ε for each vertex. That bounds the prices.</summary>
    private const int FallPerVertex = 32;

    private readonly LevelLists waiting = new();
    private int[] distances = [];
    private int exponent;
    private long fallLeft;

    public void BeginRound(int vertexCount, int epsilonExponent) =>
        (exponent, fallLeft) = (epsilonExponent, (long)FallPerVertex * vertexCount);

    [MethodImpl(Jit.HotLoop)]
    public void Run(ResidualNetwork<T> network, T[] costs, T[] prices, CancellationToken token)
    {
        var (count, excessCount) = (network.VertexCount, 0);
        var limit = (int)Math.Min(count, fallLeft);
        if (limit == 0)
        {
            return;
        }

        Arrays.Ensure(ref distances, count);
        waiting.Reset(count, limit);
        for (var vertex = 0; vertex < count; vertex++)
        {
            excessCount += network.Balances[vertex].IsPositive ? 1 : 0;
            distances[vertex] = network.Balances[vertex].IsNegative ? 0 : limit;
            if (distances[vertex] == 0)
            {
                waiting.Add(vertex, 0);
            }
        }

        var reach = 0;
        while (excessCount > 0 && reach < limit)
        {
            if (waiting.First(reach) is not LevelLists.End and var vertex)
            {
                token.ThrowIfCancellationRequested();
                waiting.Remove(vertex, reach);
                excessCount -= network.Balances[vertex].IsPositive ? 1 : 0;
                Scan(network, FastArray.Of(costs), FastArray.Of(prices), vertex, limit);
            }
            else
            {
                reach++;
            }
        }

        // What the search did not get to falls as far as the last that it did, which opens no arc too wide.
        fallLeft -= reach;
        for (var vertex = 0; vertex < count; vertex++)
        {
            prices[vertex].Subtract(Whole.Of<T>(Math.Min(distances[vertex], reach)).ShiftedLeft(exponent));
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private void Scan(ResidualNetwork<T> network, FastArray<T> costs, FastArray<T> prices, int vertex, int limit)
    {
        var arcs = FastArray.Of(network.Arcs);
        var distanceOf = FastArray.Of(distances);
        var (distance, price, shift) = (distanceOf[vertex], prices[vertex], exponent);
        for (int index = network.Offsets[vertex], end = network.Offsets[vertex + 1]; index < end; index++)
        {
            var tail = arcs[index].Head;
            var known = distanceOf[tail];

            // The reverse arc's length is this plus one. If it has room, its reduced cost is at least -ε, and this at least -1.
            var steps = prices[tail].Minus(costs[index]).Minus(price).ShiftedRight(shift);
            var isShorter = steps.IsBelow(Whole.Of<T>(known - distance - 1)) & !steps.IsBelow(Whole.Of<T>(-1));
            if (isShorter && arcs[arcs[index].Reverse].Room.IsPositive)
            {
                if (known < limit)
                {
                    waiting.Remove(tail, known);
                }

                waiting.Add(tail, distanceOf[tail] = distance + (int)steps.Low + 1);
            }
        }
    }
}
