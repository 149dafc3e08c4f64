namespace GraphGen;

/// <summary>How far a search got with a vertex.</summary>
public enum VertexColor
{
    /// <summary>Never seen.</summary>
    White,

    /// <summary>Seen, but not finished when the search ended.</summary>
    Gray,

    /// <summary>Finished.</summary>
    Black,
}
