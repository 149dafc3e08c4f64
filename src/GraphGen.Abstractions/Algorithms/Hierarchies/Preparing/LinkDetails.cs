namespace GraphGen.Runtime;

/// <summary>What contraction knows of a link beside its <see cref="LinkStep{TDistance}"/>.</summary>
internal struct LinkDetails
{
    /// <summary>The position of the same link in the bag at its other end.</summary>
    public int Twin;

    /// <summary>The vertex that a shortcut passes, or the complement of an edge's arc.</summary>
    public int Via;

    /// <summary>How many edges it stands for. Only the choice of an order reads this, so it may stop short of the truth.</summary>
    public int EdgeCount;
}
