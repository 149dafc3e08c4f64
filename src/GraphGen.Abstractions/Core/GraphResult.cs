using System.Diagnostics;
using System.Runtime.CompilerServices;

namespace GraphGen.Runtime;

/// <summary>The life cycle that all results share: filled by one call at a time, and readable only if that call succeeded.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
[DebuggerTypeProxy(typeof(ResultView))]
[JsonConverter(typeof(ResultConverter))]
public abstract class GraphResult : Versioned, IHasParts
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

    Part IHasParts.Parts => IsComplete ? Parts : Part.Error(WhyNotReady);

    private protected bool IsComplete => state == Complete;

    /// <summary>The answer in a few words, for <see cref="ToString"/>. Only a complete result is asked.</summary>
    private protected abstract string Summary { get; }

    /// <summary>The whole answer, for JSON and the debugger. Only a complete result is asked.</summary>
    private protected abstract Part Parts { get; }

    private string WhyNotReady => state == Filling
        ? "The result is still being filled. Read it after the call returns; a hook gets its values as parameters."
        : "The call that was refilling this result threw, so it holds no answer. It can be passed as 'reuse' again.";

    /// <summary>The answer in one short line, or why there is none. It never throws.</summary>
    public override string ToString() => Describe.Result(this, () => state switch
    {
        Complete => Summary,
        Filling => "being filled",
        _ => "no answer, as its call threw",
    });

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

    private InvalidOperationException NotReady() => new(WhyNotReady);
}
