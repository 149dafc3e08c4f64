namespace GraphGen;

/// <summary>How a unit may step from cell to cell of a grid.</summary>
public enum GridMoves
{
    /// <summary>The graph is no grid.</summary>
    None,

    /// <summary>Left, right, up and down.</summary>
    Four,

    /// <summary>Also diagonally, where both cells beside the diagonal are open.</summary>
    Eight,

    /// <summary>Also diagonally, where at least one cell beside the diagonal is open.</summary>
    EightCutCorners,

    /// <summary>Also diagonally, even between two blocked cells.</summary>
    EightThroughGaps,
}
