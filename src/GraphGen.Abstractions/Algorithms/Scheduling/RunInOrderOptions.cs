using GraphGen.Runtime;

namespace GraphGen.Queries;

/// <summary>How <c>RunInOrderAsync</c> runs its work. The call reads them once, as it begins.</summary>
public sealed class RunInOrderOptions
{
    internal const int NoLimit = -1;

    /// <summary>How many vertices may be started and not yet finished at a time. The default, -1, sets no limit.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The value is 0, or below -1.</exception>
    public int MaxDegreeOfParallelism
    {
        get;
        set => field = value is NoLimit or > 0
            ? value
            : throw new ArgumentOutOfRangeException(
                nameof(value), $"MaxDegreeOfParallelism is {Describe.Value(value)}, but it must be positive, or -1 for no limit.");
    } = NoLimit;

    /// <summary>Once it is cancelled no more work starts, and the token that the running work was given is cancelled too.</summary>
    public CancellationToken CancellationToken { get; set; }

    /// <summary>Whether edges point at prerequisites, so that a vertex waits for the targets of its out-edges.</summary>
    public bool Reverse { get; set; }

    /// <summary>
    /// Whether a failure leaves out only what depends on it. Otherwise no more work starts, and the running work's token is cancelled.
    /// </summary>
    public bool ContinueOnError { get; set; }
}
