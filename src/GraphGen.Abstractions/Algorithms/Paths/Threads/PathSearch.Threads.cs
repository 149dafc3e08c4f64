namespace GraphGen.Runtime;

// For a search that several threads finish after one began it.
public sealed partial class PathSearch<TVertex, TWeight, TDistance>
{
    /// <summary>Goes on after <see cref="End"/>. Until the next, a new start resets every distance, and not just the listed ones.</summary>
    internal void Reopen() => isRunning = true;
}
