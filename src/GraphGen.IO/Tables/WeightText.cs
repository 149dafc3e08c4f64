using GraphGen.IO.Text;

namespace GraphGen.IO.Tables;

/// <summary>Rewrites a column's numbers, as spreadsheets of any country spell them, in the invariant form.</summary>
internal sealed class WeightText
{
    private static readonly char[] Marks = ['.', ','];
    private static readonly char[] GroupSeparators = ['.', ',', ' ', '\u00A0', '\u202F', '\u2009', '\'', '’'];

    private readonly char delimiter;
    private readonly bool hasBareIntegers;
    private char? decimalSeparator;

    public WeightText(List<string> sample, char delimiter, char? decimalSeparator)
    {
        this.delimiter = delimiter;
        hasBareIntegers = sample.Exists(cell => Field.Of(cell).IsInteger);
        this.decimalSeparator = decimalSeparator ?? sample.Select(SeparatorShownBy).FirstOrDefault(separator => separator is not null);
    }

    public static bool IsNumber(string cell) => (Rewrite(cell, '.') ?? Rewrite(cell, ',')) is not null;

    /// <summary>Whether <see cref="Normalize"/> would leave a cell as it is, and learn nothing from it.</summary>
    public bool IsNormal(in Field cell) =>
        cell.IsInteger || (decimalSeparator == '.' && Numbers.TryParseShort(cell.Bytes, out _));

    /// <summary>Text that is no number comes back as it is, for the weight's own parser to judge.</summary>
    public string Normalize(string cell)
    {
        if (cell.IndexOfAny(Marks) < 0 || !IsNumber(cell))
        {
            return Rewrite(cell, '.') ?? cell;
        }

        decimalSeparator ??= SeparatorShownBy(cell) ?? Conventional(cell);
        return Rewrite(cell, decimalSeparator.Value) ?? throw new BadInputException(
            $"The weight {BadInputException.Quote(cell)} does not fit the decimal separator '{decimalSeparator}' of the other weights. " +
            "Correct it, or set ReadOptions.DecimalSeparator.");
    }

    /// <summary>The decimal separator, if the cell is a number under only one of the two.</summary>
    private static char? SeparatorShownBy(string cell) => (Rewrite(cell, '.'), Rewrite(cell, ',')) switch
    {
        (not null, null) => '.',
        (null, not null) => ',',
        _ => null,
    };

    private static string? Rewrite(string cell, char separator)
    {
        var text = cell.Replace('\u2212', '-');
        if (text is not [(>= '0' and <= '9') or '-' or '+' or '.' or ',', ..])
        {
            return null;
        }

        var point = text.IndexOf(separator);
        var (whole, fraction) = point < 0 ? (text, "") : (text.Substring(0, point), "." + text.Substring(point + 1));
        if (whole.IndexOfAny(GroupSeparators) is >= 0 and var mark)
        {
            var groups = whole.Split(whole[mark]);
            var hasLead = groups[0].TrimStart('-', '+') is { Length: <= 3 } and [not '0', ..];
            if (!hasLead || groups.Skip(1).Any(group => group.Length != 3 || !group.All(char.IsDigit)))
            {
                return null;
            }

            whole = string.Concat(groups);
        }

        // A D between digits is Fortran's exponent elsewhere, but in a table it makes a name such as 3D1.
        return text.IndexOfAny(['d', 'D']) < 0 && Numbers.TryParseReal(Field.Of(whole + fraction), out _) ? whole + fraction : null;
    }

    /// <summary>
    /// Decides for a number such as 1,250: semicolons go with decimal commas, and other delimiters with points.
    /// Spreadsheets of every country save tabs, so there 1.250 among bare integers may well be one of them.
    /// </summary>
    private char Conventional(string cell)
    {
        var usual = delimiter == ';' ? ',' : '.';
        return cell.IndexOf(usual) >= 0 && !(delimiter == '\t' && hasBareIntegers) ? usual : throw new BadInputException(
            $"The weight {BadInputException.Quote(cell)} could be {Rewrite(cell, '.')} or {Rewrite(cell, ',')}. " +
            "Set ReadOptions.DecimalSeparator.");
    }
}
