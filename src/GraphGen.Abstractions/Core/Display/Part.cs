namespace GraphGen.Runtime;

/// <summary>A piece of an answer: a <see cref="ValuePart"/>, <see cref="NamedParts"/> or <see cref="ListedParts"/>.</summary>
internal abstract class Part
{
    public static Part Of<T>(T value) => value as Part ?? new ValuePart<T>(value);

    /// <summary>A list whose items are made as they are read, so that a large answer is never copied.</summary>
    public static Part List<T>(int count, Func<int, T> itemAt) => new ListedParts(count, position => Of(itemAt(position)));

    public static Part List<TItem, T>(Sequence<TItem> items, Func<TItem, T> show) => List(items.Count, position => show(items[position]));

    /// <summary>Stands in for an answer that does not exist. It has none of the answer's names, so it cannot pass for one.</summary>
    public static Part Error(string reason) => new NamedParts { { "Error", reason } };
}
