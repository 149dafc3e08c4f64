using System.Runtime.CompilerServices;
using GraphGen.Runtime;

namespace GraphGen.MonoBenchmarks;

/// <summary>
/// What it costs to write a weighted kernel once, as generic code: Bellman-Ford's sweeps with checked sums, as the generator would
/// write them for <c>int</c>, beside the same loop over an arithmetic struct and over tests of its type parameter.
/// </summary>
internal static class ArithmeticShapes
{
    private const int Runs = 21;
    private const int Degree = 8;

    private interface ISums<T>
    {
        T Infinity { get; }

        bool Less(T left, T right);

        /// <summary>The sum, or infinity if it is out of range.</summary>
        T Add(T left, T right);
    }

    public static void Run()
    {
        Console.WriteLine("| Vertices | Generated, ms | Struct over generated | Type tests over generated |");
        Console.WriteLine("|--:|--:|--:|--:|");
        foreach (var vertexCount in new[] { 4_000, 250_000 })
        {
            var random = new Random(1);
            var targets = Enumerable.Range(0, vertexCount * Degree).Select(_ => random.Next(vertexCount)).ToArray();
            var weights = Array.ConvertAll(targets, _ => random.Next(1, 1000));
            var distances = new int[vertexCount];
            long Checksum(Func<int[], int[], int[], bool> sweep)
            {
                distances.AsSpan().Fill(int.MaxValue);
                distances[0] = 0;
                var changed = true;
                while (changed)
                {
                    changed = sweep(targets, weights, distances);
                }

                return distances[vertexCount / 2];
            }

            var times = Race.Medians(
                Runs, () => Checksum(Generated), () => Checksum(OverStruct<int, Int32Sums>), () => Checksum(OverTypeTests));
            Console.WriteLine($"| {vertexCount} | {times[0]:0.00} | {times[1] / times[0]:0.00} | {times[2] / times[0]:0.00} |");
        }
    }

    [MethodImpl(Jit.HotLoop)]
    private static bool Generated(int[] targets, int[] weights, int[] distances)
    {
        var changed = false;
        for (var u = 0; u < distances.Length; u++)
        {
            var reached = distances[u];
            for (int arc = u * Degree, end = reached == int.MaxValue ? 0 : arc + Degree; arc < end; arc++)
            {
                var candidate = (long)reached + weights[arc];
                if (candidate >= int.MaxValue || candidate < int.MinValue)
                {
                    throw new OverflowException();
                }

                if (candidate < distances[targets[arc]])
                {
                    distances[targets[arc]] = (int)candidate;
                    changed = true;
                }
            }
        }

        return changed;
    }

    [MethodImpl(Jit.HotLoop)]
    private static bool OverStruct<T, TSums>(int[] targets, T[] weights, T[] distances)
        where TSums : struct, ISums<T>
    {
        var sums = default(TSums);
        var changed = false;
        for (var u = 0; u < distances.Length; u++)
        {
            var reached = distances[u];
            for (int arc = u * Degree, end = sums.Less(reached, sums.Infinity) ? arc + Degree : 0; arc < end; arc++)
            {
                var candidate = sums.Add(reached, weights[arc]);
                if (!sums.Less(candidate, sums.Infinity))
                {
                    throw new OverflowException();
                }

                if (sums.Less(candidate, distances[targets[arc]]))
                {
                    distances[targets[arc]] = candidate;
                    changed = true;
                }
            }
        }

        return changed;
    }

    [MethodImpl(Jit.HotLoop)]
    private static bool OverTypeTests<T>(int[] targets, T[] weights, T[] distances)
    {
        var infinity = typeof(T) == typeof(int) ? (T)(object)int.MaxValue : (T)(object)double.PositiveInfinity;
        var changed = false;
        for (var u = 0; u < distances.Length; u++)
        {
            var reached = distances[u];
            for (int arc = u * Degree, end = Less(reached, infinity) ? arc + Degree : 0; arc < end; arc++)
            {
                var candidate = Add(reached, weights[arc]);
                if (!Less(candidate, infinity))
                {
                    throw new OverflowException();
                }

                if (Less(candidate, distances[targets[arc]]))
                {
                    distances[targets[arc]] = candidate;
                    changed = true;
                }
            }
        }

        return changed;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool Less<T>(T left, T right) => typeof(T) == typeof(double)
        ? (double)(object)left! < (double)(object)right!
        : (int)(object)left! < (int)(object)right!;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static T Add<T>(T left, T right) => typeof(T) == typeof(double)
        ? (T)(object)((double)(object)left! + (double)(object)right!)
        : (T)(object)default(Int32Sums).Add((int)(object)left!, (int)(object)right!);

    private readonly struct Int32Sums : ISums<int>
    {
        public int Infinity => int.MaxValue;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public bool Less(int left, int right) => left < right;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public int Add(int left, int right)
        {
            var sum = (long)left + right;
            return sum == (int)sum ? (int)sum : int.MaxValue;
        }
    }
}
