namespace GraphGen.Runtime;

/// <summary>How an alternating path from a free vertex can reach a vertex. What follows holds once the matching is maximum.</summary>
internal enum Parity : byte
{
    /// <summary>By none. Every maximum matching pairs these vertices among themselves.</summary>
    Unreached,

    /// <summary>By one of even length. Some maximum matching leaves it free.</summary>
    Even,

    /// <summary>Only by ones of odd length. Every maximum matching pairs it with an even vertex.</summary>
    Odd,
}
