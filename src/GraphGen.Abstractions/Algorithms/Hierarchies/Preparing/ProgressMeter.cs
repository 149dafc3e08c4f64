namespace GraphGen.Runtime;

/// <summary>Reports 0, then at most one rise for each percent, and 1 only at the end. It also carries the caller's token.</summary>
internal sealed class ProgressMeter(IProgress<double>? progress, CancellationToken token)
{
    private int lastPercent = -1;

    public CancellationToken Token { get; } = token;

    public void Report(double fraction)
    {
        var percent = Math.Min((int)(100 * fraction), 99);
        if (percent > lastPercent)
        {
            lastPercent = percent;
            progress?.Report(percent / 100.0);
        }

        Token.ThrowIfCancellationRequested();
    }

    public void Finish() => progress?.Report(1);
}
