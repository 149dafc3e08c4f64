using GraphGen.IO.Text;

namespace GraphGen.IO.Tables;

/// <summary>Finds the character between a table's cells.</summary>
internal static class DelimiterDetection
{
    private const int LinesToJudge = 200;

    /// <summary>The comma comes last, because it is also at home in names and numbers.</summary>
    private static readonly char[] Candidates = ['\t', ';', '|', ','];

    public static char Detect(LineReader lines, ReadOptions options)
    {
        var sample = lines.Peek();
        if (sample[0].Trim('"', ' ') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var declared] && Candidates.Contains(declared))
        {
            // Excel's own way to name the delimiter.
            lines.TryRead(out _);
            return options.Delimiter ?? declared;
        }

        var text = sample.Where(line => !string.IsNullOrWhiteSpace(line)).Take(LinesToJudge).ToList();
        var rows = text.Where(line => line is not ['#' or '%', ' ', ..]).Select(WithoutQuotedText);
        return options.Delimiter ?? FromHeader(text, options) ?? FromRows([.. rows]);
    }

    private static char? FromHeader(List<string> lines, ReadOptions options) => lines
        .Take(HeaderDetection.RowsToSearch)
        .SelectMany(line => Candidates.Where(candidate => SplitsIntoHeader(line, candidate, options)))
        .Where(candidate => lines.Count == 1 || lines.Count(line => line.IndexOf(candidate) >= 0) > 1)
        .Select(candidate => (char?)candidate)
        .FirstOrDefault();

    private static bool SplitsIntoHeader(string line, char delimiter, ReadOptions options) =>
        line.IndexOf(delimiter) >= 0 && ColumnNames.FindEnds(line.Split(delimiter), options) is not null;

    private static char FromRows(List<string> lines)
    {
        if (lines.Exists(line => line.Contains(" {'")))
        {
            throw new BadInputException(
                "The edges carry Python dictionaries, which can be read only if every line has one and no option describes a table.",
                BadInputException.WholeFile);
        }

        var best = Candidates.OrderByDescending(LinesWith).First();
        if (LinesWith(best) == 0 || LinesWith(best) * 2 < lines.Count || (best == ',' && lines.TrueForAll(IsSpacedWithDecimalComma)))
        {
            return ' ';
        }

        if (best is ';' or '|' && lines.TrueForAll(CouldSplitAtCommas))
        {
            throw new BadInputException(
                $"Both ',' and '{best}' could separate the cells. Set ReadOptions.Delimiter.", BadInputException.WholeFile);
        }

        return best;

        int LinesWith(char candidate) => lines.Count(line => line.Trim().IndexOf(candidate) >= 0);

        bool CouldSplitAtCommas(string line) => Occurrences(line, best) == 1 && Occurrences(line, ',') > 1 && !line.Contains(", ");
    }

    private static int Occurrences(string line, char character) => line.Count(c => c == character);

    private static bool IsSpacedWithDecimalComma(string line) =>
        line.Split([' '], StringSplitOptions.RemoveEmptyEntries) is [var source, var target, var weight]
        && (source + target).IndexOf(',') < 0
        && WeightText.IsNumber(weight);

    private static string WithoutQuotedText(string line) => string.Join("_", line.Split('"').Where((_, piece) => piece % 2 == 0));
}
