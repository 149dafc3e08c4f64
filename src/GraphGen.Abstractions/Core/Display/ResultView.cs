using System.Diagnostics;

namespace GraphGen.Runtime;

/// <summary>What a debugger shows of a result: its parts, and not its properties, some of which throw in some states.</summary>
internal sealed class ResultView
{
    private const int MostItems = 1000;

    [DebuggerBrowsable(DebuggerBrowsableState.Never)]
    private readonly Func<Part> read;

    public ResultView(object result) => read = () => result as Part ?? ((IHasParts)result).Parts;

    [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
    public Row[] Rows
    {
        get
        {
            try
            {
                return [.. RowsOf(read())];
            }
            catch (Exception exception)
            {
                // The user's own VertexAt, IndexOf or Equals may have thrown.
                return [new("Error", Part.Of(exception))];
            }
        }
    }

    /// <summary>The line for a list or a group of parts inside a result.</summary>
    public override string ToString() => Describe.Safely(() => read() is ListedParts list
        ? $"Count = {list.Count}"
        : string.Join(", ", Rows.Select(row => $"{row.Name} = {Describe.Brief(row.Value)}")));

    private static IEnumerable<Row> RowsOf(Part part)
    {
        if (part is NamedParts named)
        {
            return named.Select(entry => new Row(entry.Name, entry.Part));
        }

        var list = (ListedParts)part;
        var shown = Enumerable.Range(0, Math.Min(list.Count, MostItems)).Select(position => new Row($"[{position}]", list[position]));
        return list.Count > MostItems ? shown.Append(new("More", Part.Of(list.Count - MostItems))) : shown;
    }

    [DebuggerDisplay("{Value}", Name = "{Name,nq}")]
    internal sealed class Row(string name, Part part)
    {
        [DebuggerBrowsable(DebuggerBrowsableState.Never)]
        public string Name { get; } = name;

        [DebuggerBrowsable(DebuggerBrowsableState.RootHidden)]
        public object? Value { get; } = part is ValuePart plain ? plain.Value : new ResultView(part);
    }
}
