using System.Text.RegularExpressions;

namespace GraphGen.Sample.Cli;

/// <summary>Tables are printed with tabs, and so get opened in spreadsheets, which would run a name such as =1+1.</summary>
internal static partial class Spreadsheet
{
    public static string AsText(string cell) => Formula().IsMatch(cell) && !NegativeNumber().IsMatch(cell) ? "'" + cell : cell;

    /// <summary>A spreadsheet takes quotes and padding off before it looks at a cell.</summary>
    [GeneratedRegex("""\A["\s]*[-=+@]""")]
    private static partial Regex Formula();

    /// <summary>It may open a route, which the arrow keeps from being a formula.</summary>
    [GeneratedRegex(@"\A-[0-9]+(\.[0-9]+)?(E[-+][0-9]+)?(\z| -> )")]
    private static partial Regex NegativeNumber();
}
