using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The life cycle that all results share: filled by one call at a time, and readable only if that call succeeded.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class GraphResult : Versioned
{
    private const int Failed = 0;
    private const int Filling = 1;
    private const int Complete = 2;

    private int state;

    private protected GraphResult()
    {
    }

    /// <summary>Held only once the result has been reused: its later calls then never allocate, while one-off results stay small.</summary>
    internal Workspace? KeptWorkspace { get; set; }

    /// <summary>The vertex map made for a graph of the user's own, kept for the next call.</summary>
    internal object? OwnVertices { get; set; }

    /// <summary>Whether the result needs its vertex map after the call.</summary>
    internal virtual bool LooksUpVertices => true;

    /// <summary>Set by the running call as its last step, so that an exception leaves it unset.</summary>
    internal bool Succeeded { get; set; }

    internal override Exception StaleSequence() => Errors.StaleSequence();

    internal void BeginFilling()
    {
        if (Interlocked.Exchange(ref state, Filling) == Filling)
        {
            throw new InvalidOperationException(
                "The result passed as 'reuse' is still being filled by another call. Give each nested or parallel call its own.");
        }

        Version++;
        Succeeded = false;
    }

    internal void EndFilling() => Volatile.Write(ref state, Succeeded ? Complete : Failed);

    /// <summary>Passes a part of the result through, if the result may be read.</summary>
    [MethodImpl(Jit.Inline)]
    internal T Ready<T>(T part) => state == Complete ? part : throw NotReady();

    private InvalidOperationException NotReady() => new(state == Filling
        ? "The result is still being filled. Read it after the call returns; a hook gets its values as parameters."
        : "The call that was refilling this result threw, so it holds no answer. It can be passed as 'reuse' again.");
}
