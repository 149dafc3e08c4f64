namespace GraphGen.Runtime;

/// <summary>
/// Marks a grid whose cells are tuples. C# drops the names X and Y from an inferred vertex type when an argument is written
/// as <c>(3, 4)</c>, so the calls that take one have overloads on this interface, which infer nothing from it.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ITupleGrid<TWeight, TDistance> : IGraph<(int X, int Y), TWeight, TDistance>;
