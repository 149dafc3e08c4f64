namespace GraphGen.Generator.Model;

/// <summary>A grid's rule of movement, and how its cells hold their coordinates.</summary>
/// <param name="Moves">The name of its <c>GridMoves</c>.</param>
/// <param name="X">The member that holds the column.</param>
/// <param name="Y">The member that holds the row.</param>
/// <param name="NewCell">The expression that makes a cell of <c>x</c> and <c>y</c>.</param>
/// <param name="HasTupleCells">Whether a cell is the default <c>(int X, int Y)</c>.</param>
internal sealed record GridModel(string Moves, string X, string Y, string NewCell, bool HasTupleCells);
