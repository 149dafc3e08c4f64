using GraphGen.Runtime;

namespace GraphGen;

/// <summary>
/// Any class with <see cref="GraphAlgorithmsAttribute"/>. The calls in the <c>GraphGen.Queries</c> namespace extend it,
/// so code can be written once for every graph. GraphGen implements it for you.
/// </summary>
/// <typeparam name="TVertex">The type of a vertex.</typeparam>
/// <typeparam name="TWeight">The type of a weight; <see cref="int"/> in an unweighted graph.</typeparam>
/// <typeparam name="TDistance">The type of a path's length.</typeparam>
public interface IGraph<TVertex, TWeight, TDistance>
{
    // Compiled libraries implement this interface, so it can never gain a member. The driver can.

    /// <summary>How GraphGen's library reaches the generated code. Do not call it.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    GraphDriver<TVertex, TWeight, TDistance> Driver { get; }
}
