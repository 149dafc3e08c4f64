namespace GraphGen.IO.Tables;

/// <summary>Which columns of a table hold the parts of an edge.</summary>
internal sealed class Columns
{
    public const string BothOptions = "ReadOptions.SourceColumn and ReadOptions.TargetColumn";

    private readonly Row? header;

    public Columns(Row? header, List<Row> edges, ReadOptions options)
    {
        this.header = header;
        var first = header ?? edges[0];
        var named = header is null
            ? null
            : ColumnNames.FindEnds(header.Cells, options) ?? ColumnNames.FindLikelyEnds(header.Cells, options);

        // A spreadsheet's table need not start in its first column.
        var left = Enumerable.Range(0, first.Width).First(IsUsed);
        var choosesNone = options.SourceColumn is null && options.TargetColumn is null;
        Link = header is null && choosesNone ? Links.Between(edges, left) : Link.None;
        var usual = named ?? Link switch { Link.None => (left, left + 1), Link.Backward => (left + 2, left), _ => (left, left + 2) };
        Source = Chosen(options.SourceColumn, first) ?? usual.Source;
        Target = Chosen(options.TargetColumn, first) ?? usual.Target;
        AreEndsByPosition = named is null && Link == Link.None && (options.SourceColumn is null || options.TargetColumn is null);
        if (Source == Target)
        {
            throw new BadInputException($"Column {Source + 1} cannot be both source and target. Set {BothOptions}.", first.Line);
        }

        Weights = Chosen(options.WeightColumn, first) is { } weight ? [weight] : NamedWeights();
        if (AreEndsByPosition && (!IsUsualOrder(edges, left) || StartsWithEdgeIds(edges)))
        {
            throw new BadInputException(
                $"It is unclear which columns of {first.Quoted} are the source and the target. Set {BothOptions}.", first.Line);
        }

        if (named is not null && (options.SourceColumn is null && IsRepeated(Source) || options.TargetColumn is null && IsRepeated(Target)))
        {
            throw new BadInputException(
                $"Two columns have the name of the source or the target. Give positions in {BothOptions}.", first.Line);
        }

        var next = left + (Link == Link.None ? 2 : 3);
        if (Weights.Length == 0 && named is null && Math.Max(Source, Target) == next - 1 && HasNumbers(edges, next))
        {
            (Weights, IsWeightByPosition) = ([next], true);
        }

        bool IsUsed(int column) => first[column] != "" || (header is null && edges.Exists(row => row[column] != ""));
    }

    public int Source { get; }

    public int Target { get; }

    /// <summary>The candidates for the weight: none, one, or several if the table is ambiguous.</summary>
    public int[] Weights { get; }

    /// <summary>What stands between source and target in a table without a header.</summary>
    public Link Link { get; }

    public bool AreEndsByPosition { get; }

    public bool IsWeightByPosition { get; }

    /// <summary>A column as an option would choose it.</summary>
    public string ChoiceOf(int column) =>
        header?[column] is { Length: > 0 } name && ColumnNames.IsName(name) && !IsRepeated(column) ? name : $"{column + 1}";

    public string Describe(int column) =>
        header?[column] is { Length: > 0 } name ? $"column {BadInputException.Quote(name)}" : $"column {column + 1}";

    private static bool HasNumbers(List<Row> edges, int column) => edges.Exists(row => WeightText.IsNumber(row[column]));

    private int[] NamedWeights() => header is null ? [] : ColumnNames.FindWeights(header.Cells, Source, Target);

    private bool IsRepeated(int column) => header!.Cells.Count(cell => cell.Equals(header[column], StringComparison.OrdinalIgnoreCase)) > 1;

    /// <summary>Whether a first column called id has nothing in common with the second, while the second and the third do.</summary>
    private bool StartsWithEdgeIds(List<Row> edges) =>
        header is not null && ColumnNames.Key(header[Source]) is "id" or "edge" or "edgeid" or "index" or "row" or "no" or "nr"
        && Weights.Length == 0 && !Links.Overlap(edges, Source, Target) && Links.Overlap(edges, Target, Target + 1);

    /// <summary>Whether nothing speaks against source, target, weight.</summary>
    private bool IsUsualOrder(List<Row> edges, int left)
    {
        if (edges.Count > 0 && edges.TrueForAll(IsNumberThenName) && !HasNumbers(edges, left + 2))
        {
            return false;
        }

        return header is null
            || (header.Width <= left + 3 && ColumnNames.FindWeights(header.Cells, -1, -1).All(column => column > left + 1));

        bool IsNumberThenName(Row row) => WeightText.IsNumber(row[Source]) && !WeightText.IsNumber(row[Target]) && row[left + 2] != "";
    }

    private int? Chosen(string? choice, Row first)
    {
        if (choice is null)
        {
            return null;
        }

        var column = ColumnNames.FindChosen(header?.Cells ?? [], choice);
        return column >= 0 && column < first.Cells.Length
            ? column
            : throw new BadInputException($"There is no column {BadInputException.Quote(choice)} in {first.Quoted}.", first.Line);
    }
}
