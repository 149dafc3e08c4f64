namespace GraphGen.Sample.Cli;

/// <summary>Shows how far a long load has got, on one line that is wiped at the end. A short load shows nothing.</summary>
internal sealed class LoadProgress(TextWriter terminal, long totalBytes, TimeProvider clock) : IProgress<long>, IDisposable
{
    private static readonly TimeSpan Interval = TimeSpan.FromMilliseconds(400);

    private long lastShown = clock.GetTimestamp();
    private int width;

    public void Report(long value)
    {
        if (clock.GetElapsedTime(lastShown) >= Interval)
        {
            var amount = totalBytes > 0 ? $"{100 * value / totalBytes}% of {totalBytes / 1e6:F1}" : $"{value / 1e6:F1}";
            var text = $"Reading: {amount} MB";
            terminal.Write($"\r{text}");
            (lastShown, width) = (clock.GetTimestamp(), text.Length);
        }
    }

    public void Dispose()
    {
        if (width > 0)
        {
            terminal.Write($"\r{new string(' ', width)}\r");
            width = 0;
        }
    }
}
