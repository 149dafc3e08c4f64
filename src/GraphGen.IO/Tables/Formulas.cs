using GraphGen.IO.Text;

namespace GraphGen.IO.Tables;

/// <summary>Keeps a spreadsheet from running a name as a formula, by an apostrophe that can be taken off again.</summary>
internal static class Formulas
{
    /// <summary>A name that has such an apostrophe already gets another, so that no two names become one.</summary>
    public static string Guard(string name) => NeedsGuard(name) ? "'" + name : name;

    public static string Unguard(string cell) => cell is ['\'', ..] && NeedsGuard(cell.Substring(1)) ? cell.Substring(1) : cell;

    private static bool NeedsGuard(string name) =>
        name.TrimStart('\'') is ['=' or '+' or '-' or '@', ..] && !(name[0] == '-' && Numbers.TryParseShort(Field.Of(name).Bytes, out _));
}
