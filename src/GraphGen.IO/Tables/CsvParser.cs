#if NET
using nietras.SeparatedValues;
#else
using GraphGen.IO.Text;
using Sylvan.Data.Csv;
#endif

namespace GraphGen.IO.Tables;

/// <summary>The seam to the CSV library, which differs by target.</summary>
internal static class CsvParser
{
    /// <summary>The unquoted cells of each record, without the lead that the feed puts before them.</summary>
    public static IEnumerable<string[]> Split(RecordFeed feed, char delimiter)
    {
#if NET
        var options = new Sep(delimiter).Reader() with { HasHeader = false, Unescape = true, DisableColCountCheck = true };
        using var csv = options.From(feed);
        while (csv.MoveNext())
        {
            yield return Cells(csv.Current.ColCount, column => csv.Current[column].ToString());
        }
#else
        var options = new CsvDataReaderOptions
        {
            HasHeaders = false,
            Delimiter = delimiter,
            CsvStyle = CsvStyle.Lax,
            MaxBufferSize = 4 * LineReader.MaxLength,
        };
        using var csv = CsvDataReader.Create(feed, options);
        while (csv.Read())
        {
            yield return Cells(csv.RowFieldCount, csv.GetString);
        }
#endif
    }

    private static string[] Cells(int count, Func<int, string> cellAt)
    {
        var cells = new string[count - 1];
        for (var i = 0; i < cells.Length; i++)
        {
            cells[i] = cellAt(i + 1);
        }

        return cells;
    }
}
