namespace GraphGen.Benchmarks;

/// <summary>Prints a Markdown table, a row as soon as it is measured.</summary>
internal static class Table
{
    public static void Head(params string[] columns)
    {
        Console.WriteLine();
        Row([.. columns]);
        Row([.. columns.Select(_ => "---")]);
    }

    public static void Row(params object[] cells) => Console.WriteLine($"| {string.Join(" | ", cells.Select(Shown))} |");

    private static object Shown(object cell) => cell is double ratio ? $"{ratio:0.00}" : cell;
}
