namespace GraphGen.Runtime;

/// <summary>
/// Walks an argument that lists vertices. The usual collections go without the interface, whose enumerator would be boxed.
/// </summary>
internal struct ArgumentList<T> : IDisposable
{
    private readonly IReadOnlyList<T>? list;
    private readonly IEnumerator<T>? other;
    private HashSet<T>.Enumerator set;
    private int position = -1;

    public ArgumentList(IEnumerable<T> items, string parameter)
    {
        switch (items ?? throw new ArgumentNullException(parameter))
        {
            case HashSet<T> hashSet:
                set = hashSet.GetEnumerator();
                break;
            case IReadOnlyList<T> indexed:
                list = indexed;
                break;
            default:
                other = items.GetEnumerator();
                break;
        }
    }

    public T Current => list is not null ? list[position] : other is not null ? other.Current : set.Current;

    public readonly ArgumentList<T> GetEnumerator() => this;

    public bool MoveNext() => list is not null ? ++position < list.Count : other?.MoveNext() ?? set.MoveNext();

    public readonly void Dispose() => other?.Dispose();
}
