namespace GraphGen.IO.Tables;

/// <summary>Which columns of a table hold the parts of an edge.</summary>
internal sealed class Columns
{
    private const string BothOptions = "ReadOptions.SourceColumn and ReadOptions.TargetColumn";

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
        Source = Chosen(options.SourceColumn, first) ?? named?.Source ?? left;
        Target = Chosen(options.TargetColumn, first) ?? named?.Target ?? left + 1;
        var isByPosition = named is null && (options.SourceColumn is null || options.TargetColumn is null);
        if (Source == Target)
        {
            throw new BadInputException($"Column {Source + 1} cannot be both source and target. Set {BothOptions}.", first.Line);
        }

        Weights = Chosen(options.WeightColumn, first) is { } weight ? [weight] : NamedWeights();
        if (isByPosition && !IsUsualOrder(edges, left))
        {
            throw new BadInputException(
                $"It is unclear which columns of {first.Quoted} are the source and the target. Set {BothOptions}.", first.Line);
        }

        if (named is not null && (options.SourceColumn is null && IsRepeated(Source) || options.TargetColumn is null && IsRepeated(Target)))
        {
            throw new BadInputException(
                $"Two columns have the name of the source or the target. Give positions in {BothOptions}.", first.Line);
        }

        if (Weights.Length == 0 && named is null && Math.Max(Source, Target) == left + 1 && HasNumbers(edges, left + 2))
        {
            Weights = [left + 2];
        }

        bool IsUsed(int column) => first[column] != "" || (header is null && edges.Exists(row => row[column] != ""));
    }

    public int Source { get; }

    public int Target { get; }

    /// <summary>The candidates for the weight: none, one, or several if the table is ambiguous.</summary>
    public int[] Weights { get; }

    public string Describe(int column) =>
        header?[column] is { Length: > 0 } name ? $"column {BadInputException.Quote(name)}" : $"column {column + 1}";

    private static bool HasNumbers(List<Row> edges, int column) => edges.Exists(row => WeightText.IsNumber(row[column]));

    private int[] NamedWeights() => header is null ? [] : ColumnNames.FindWeights(header.Cells, Source, Target);

    private bool IsRepeated(int column) => header!.Cells.Count(cell => cell.Equals(header[column], StringComparison.OrdinalIgnoreCase)) > 1;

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
