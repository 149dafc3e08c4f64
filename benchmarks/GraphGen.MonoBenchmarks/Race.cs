using System.Diagnostics;

namespace GraphGen.MonoBenchmarks;

/// <summary>Times rivals in turn, so that a slow spell of the machine hits them all.</summary>
internal static class Race
{
    /// <summary>Long enough for tiered compilation to finish with whatever a rival calls.</summary>
    private const int WarmUpMilliseconds = 400;

    /// <returns>Each rival's median time in milliseconds. Their checksums must agree.</returns>
    public static double[] Medians(int runs, params Func<long>[] rivals)
    {
        var expected = rivals[0]();
        foreach (var rival in rivals)
        {
            var warming = Stopwatch.StartNew();
            while (warming.ElapsedMilliseconds < WarmUpMilliseconds)
            {
                Time(rival, expected);
            }
        }

        var times = Array.ConvertAll(rivals, _ => new double[runs]);
        for (var run = 0; run < runs; run++)
        {
            for (var rival = 0; rival < rivals.Length; rival++)
            {
                // Otherwise one rival would pay for collecting the garbage of the last.
                GC.Collect();
                times[rival][run] = Time(rivals[rival], expected);
            }
        }

        return Array.ConvertAll(times, list => list.OrderBy(time => time).ElementAt(runs / 2));
    }

    private static double Time(Func<long> work, long expected)
    {
        var clock = Stopwatch.StartNew();
        var checksum = work();
        var elapsed = clock.Elapsed.TotalMilliseconds;
        return checksum == expected ? elapsed : throw new InvalidOperationException($"The checksums differ: {checksum} and {expected}.");
    }
}
