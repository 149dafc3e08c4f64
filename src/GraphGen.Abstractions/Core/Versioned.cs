namespace GraphGen.Runtime;

/// <summary>Something that changes, and whose sequences and running searches can tell that it has.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class Versioned
{
    private protected Versioned()
    {
    }

    /// <summary>Changes with each edit of a graph, and with each call that fills a result.</summary>
    internal int Version { get; private protected set; }

    internal virtual Exception StaleSequence() =>
        new InvalidOperationException("The graph was edited after this sequence was taken. Call ToArray() before editing to keep it.");
}
