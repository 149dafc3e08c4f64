namespace GraphGen.IO.Tables;

/// <summary>Finds where a table's edges start. It never passes over a row that could well be an edge.</summary>
internal static class HeaderDetection
{
    public const int RowsToSearch = 30;

    private static readonly string[] MissingValues =
        ["", "-", "?", "na", "n/a", "nan", "null", "none", "inf", "-inf", "infinity", "-infinity"];

    /// <summary>The header, if there is one, and the index of the first row after it and any title.</summary>
    public static (Row? Header, int FirstEdge) Find(List<Row> rows, char delimiter, ReadOptions options)
    {
        DropMarkOfCommentedHeader(rows, options);
        var named = options.HasHeader == false ? -1 : FindNamed(rows.GetRange(0, Math.Min(rows.Count, RowsToSearch)), delimiter, options);
        if (named >= 0)
        {
            RefuseEdgesAbove(rows, named, options);
            return (WithRowNames(rows, named), named + 1);
        }

        var first = rows.FindIndex(row => !row.IsComment && row.FilledCount > 1);
        if (first < 0)
        {
            throw new BadInputException(
                "No row has both a source and a target. If the cells have an unusual separator, set ReadOptions.Delimiter.",
                rows.FirstOrDefault()?.Line ?? 0);
        }

        if (options.HasHeader ?? IsHeader(rows[first], [.. rows.Skip(first + 1).Where(row => !row.IsComment)], options))
        {
            return (WithRowNames(rows, first), first + 1);
        }

        var lone = rows.Take(first).LastOrDefault(row => !row.IsComment);
        return lone is null || IsTitle(lone, rows[first])
            ? (null, first)
            : throw new BadInputException($"{lone.Quoted} is not an edge. If it is a title, set ReadOptions.SkipLines.", lone.Line);
    }

    /// <summary>R's write.table opens each row with its quoted number, and gives that column no name.</summary>
    private static Row WithRowNames(List<Row> rows, int index)
    {
        var (header, below) = (rows[index], rows.Skip(index + 1).ToList());
        var hasRowNames = header.StartsQuoted && below.Count > 0
            && below.TrueForAll(row => row.StartsQuoted && row.Cells.Length == header.Cells.Length + 1 && row[0].All(char.IsDigit))
            && below.Select(row => row[0]).Distinct().Count() == below.Count;
        return hasRowNames ? new(["", .. header.Cells], header.Line) : header;
    }

    /// <summary>Whether the row has the names that pandas (0, 1, 2) and R (V1, V2, V3) give to columns that have none.</summary>
    private static bool HasDefaultNames(Row row, List<Row> below)
    {
        var hasIndex = row[0] == "" && below.TrueForAll(edge => edge[0] != "");
        var names = row.Cells.Take(row.Width).Skip(hasIndex ? 1 : 0).ToList();
        var ends = below.SelectMany(edge => edge.Cells.Take(hasIndex ? 3 : 2).Skip(hasIndex ? 1 : 0)).ToList();
        if (below.Count > 0 && CountsFrom("", 0))
        {
            return hasIndex || !ends.Exists(WeightText.IsNumber);
        }

        return below.Count > 0 && "VX".Any(stem => CountsFrom($"{stem}", 1) && !ends.Exists(name => HasStem(name, stem)));

        bool CountsFrom(string stem, int first) => names.SequenceEqual(names.Select((_, column) => $"{stem}{first + column}"));

        static bool HasStem(string name, char stem) => name is [var initial, >= '0' and <= '9', ..] && initial == stem;
    }

    /// <summary>
    /// With no header below it, a lone cell is a title only if an empty row sets it apart, or if it is text above numbered vertices.
    /// </summary>
    private static bool IsTitle(Row lone, Row firstEdge)
    {
        var isSetApart = lone.Line < firstEdge.Line - 1;
        var isText = lone[0] is [var initial, ..] && char.IsLetter(initial);
        return isSetApart || (isText && WeightText.IsNumber(firstEdge[0]));
    }

    /// <summary>In "# source target" the mark is a cell, which puts each name one column too far to the right.</summary>
    private static void DropMarkOfCommentedHeader(List<Row> rows, ReadOptions options)
    {
        var last = rows.FindIndex(row => !row.IsComment) - 1;
        var hasExtraMark = last >= 0 && rows[last][0] is "#" or "%" && rows[last].Width == rows[last + 1].Width + 1;
        if (hasExtraMark && ColumnNames.FindEnds(rows[last].Cells, options) is not null)
        {
            rows[last] = new([.. rows[last].Cells.Skip(1)], rows[last].Line);
        }
    }

    /// <summary>
    /// A title or a comment may say "from Oslo, to Rome", so a row of the bare names is preferred, and a comment must be one.
    /// </summary>
    private static int FindNamed(List<Row> rows, char delimiter, ReadOptions options)
    {
        var width = rows.Find(row => !row.IsComment)?.Width;
        var bare = rows.FindIndex(row => ColumnNames.FindEnds(row.Cells, options) is var (source, target)
            && ColumnNames.IsBare(row[source]) && ColumnNames.IsBare(row[target]) && (row[0] is not ("#" or "%") || IsNumberSign(row)));
        return bare >= 0 ? bare : rows.FindIndex(NamesEnds);

        bool NamesEnds(Row row) => (!row.IsComment || IsNumberSign(row)) && ColumnNames.FindEnds(row.Cells, options) is not null;

        // A lone mark in a row no wider than the rest is the name of a column of row numbers.
        bool IsNumberSign(Row row) => row[0] == "#" && row.Width == width && delimiter != ' ';
    }

    private static void RefuseEdgesAbove(List<Row> rows, int header, ReadOptions options)
    {
        var (source, target) = ColumnNames.FindEnds(rows[header].Cells, options)!.Value;
        var weights = ColumnNames.FindWeights(rows[header].Cells, source, target);
        var below = rows.Skip(header + 1).ToList();
        foreach (var row in rows.Take(header).Where(row => !row.IsComment && row[source] != "" && row[target] != ""))
        {
            if (Recurs(row, below, source, target) || Array.Exists(weights, column => WeightText.IsNumber(row[column])))
            {
                throw new BadInputException(
                    $"{row.Quoted} looks like an edge, but line {rows[header].Line} looks like the header. " +
                    "Set ReadOptions.SkipLines or ReadOptions.HasHeader.",
                    row.Line);
            }
        }
    }

    private static bool IsHeader(Row row, List<Row> below, ReadOptions options)
    {
        string?[] choices = [options.SourceColumn, options.TargetColumn, options.WeightColumn];
        if (choices.Any(ColumnNames.IsName) || HasDefaultNames(row, below))
        {
            return true;
        }

        if (Recurs(row, below, 0, 1))
        {
            return false;
        }

        if (Array.Exists(row.Cells, WeightText.IsNumber))
        {
            var words = Array.FindAll(row.Cells, cell => !WeightText.IsNumber(cell));
            return ColumnNames.FindEnds(words, options) is null ? false : throw Unclear(row);
        }

        var headsNumbers = below.Count > 0 && Enumerable.Range(0, row.Width).Any(IsLabelAboveNumbers);
        if (headsNumbers || ColumnNames.FindLikelyEnds(row.Cells, options) is not null)
        {
            return true;
        }

        return row.Cells.Take(2).Any(ColumnNames.SoundsLikeHeader) || IsNumberedPair(row, below) ? throw Unclear(row) : false;

        bool IsLabelAboveNumbers(int column) => IsLabel(row[column], column) && below.TrueForAll(edge => WeightText.IsNumber(edge[column]));
    }

    private static BadInputException Unclear(Row row) =>
        new($"{row.Quoted} could be the header or an edge. Set ReadOptions.HasHeader.", row.Line);

    /// <summary>Whether the row is like "gene1, gene2", above names of another kind.</summary>
    private static bool IsNumberedPair(Row row, List<Row> below)
    {
        if (row[0] is not [_, _, .., ('1' or 'A' or 'a') and var ordinal])
        {
            return false;
        }

        var stem = row[0].Substring(0, row[0].Length - 1);
        return row[1] == stem + (char)(ordinal + 1) && below.Count > 0 && !below.Exists(edge => HasStem(edge[0]) || HasStem(edge[1]));

        bool HasStem(string name) => name.StartsWith(stem, StringComparison.Ordinal);
    }

    /// <summary>Tells a column's name from a weight that is missing or mistyped.</summary>
    private static bool IsLabel(string cell, int column) =>
        !MissingValues.Contains(cell.ToLowerInvariant()) && (column < 2 || (cell[0] != '#' && !cell.Any(char.IsDigit)));

    /// <summary>A name that is also a vertex further down is not the name of a column.</summary>
    private static bool Recurs(Row row, List<Row> below, int source, int target) =>
        below.Exists(edge => new[] { edge[source], edge[target] }.Any(name => name != "" && (name == row[source] || name == row[target])));
}
