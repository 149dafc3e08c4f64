namespace GraphGen.Runtime;

/// <summary>Parts in a row.</summary>
internal sealed class ListedParts(int count, Func<int, Part> partAt) : Part
{
    public int Count => count;

    public Part this[int position] => partAt(position);
}
