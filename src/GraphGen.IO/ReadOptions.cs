using System.Text;

namespace GraphGen.IO;

/// <summary>Overrides what a reader would work out from the file.</summary>
public sealed class ReadOptions
{
    /// <summary>The file's format.</summary>
    public GraphFormat Format { get; set; }

    /// <summary>
    /// The encoding of a file without a byte-order mark. By default UTF-8, UTF-16 and Western Windows-1252 text are recognized.
    /// </summary>
    public Encoding? Encoding { get; set; }

    /// <summary>Whether each edge in the file runs both ways. By default, only if the file says so.</summary>
    public bool? Undirected { get; set; }

    /// <summary>Gives every edge the weight 1. Without it, a weighted graph refuses a file that has no weights.</summary>
    public bool UnitWeights { get; set; }

    /// <summary>
    /// The number in the file that becomes vertex 0 of a dense graph. By default 1 in DIMACS, Matrix Market and KONECT files, else 0.
    /// </summary>
    public int? FirstVertexNumber { get; set; }

    /// <summary>Lets a dense graph have isolated vertices for the numbers that the file skips.</summary>
    public bool AllowGaps { get; set; }

    /// <summary>Reads a SNAP or KONECT file although the counts in its comments are wrong.</summary>
    public bool IgnoreCounts { get; set; }

    /// <summary>
    /// The most vertices that a header may declare, or that a vertex number may imply in a dense graph. By default 100 million.
    /// </summary>
    public int MaxVertices { get; set; } = 100_000_000;

    /// <summary>The character between a table's cells. A space stands for any run of blanks.</summary>
    public char? Delimiter { get; set; }

    /// <summary>The decimal separator of a table's weights: a point or a comma.</summary>
    public char? DecimalSeparator { get; set; }

    /// <summary>Whether a table has a row of column names.</summary>
    public bool? HasHeader { get; set; }

    /// <summary>The number of lines to pass over at the top of a table.</summary>
    public int SkipLines { get; set; }

    /// <summary>A table's column of sources: its name in any letter case, or its position counted from 1.</summary>
    public string? SourceColumn { get; set; }

    /// <summary>A table's column of targets: its name in any letter case, or its position counted from 1.</summary>
    public string? TargetColumn { get; set; }

    /// <summary>
    /// A table's column of weights: its name in any letter case, or its position counted from 1.
    /// Where edges have attributes, as in GraphML, DOT and GML, it is the attribute's name.
    /// </summary>
    public string? WeightColumn { get; set; }

    /// <summary>Whether vertices are named by their labels instead of their ids. By default they are in GML and Pajek files.</summary>
    public bool? NameByLabel { get; set; }

    /// <summary>Refuses a file for which <see cref="GraphFile.Notes"/> would have an entry.</summary>
    public bool Strict { get; set; }

    /// <summary>Is told, on the reading thread, how many bytes have been taken from the file so far, before decompression.</summary>
    public IProgress<long>? Progress { get; set; }

    internal bool DescribesTable => DescribesCells || DescribesRows || WeightColumn is not null;

    internal bool DescribesCells => Delimiter is not null || DecimalSeparator is not null;

    internal bool DescribesRows => HasHeader is not null || SkipLines > 0 || (SourceColumn ?? TargetColumn) is not null;

    /// <summary>A checked copy, which later changes by the caller cannot reach.</summary>
    internal static ReadOptions Snapshot(ReadOptions? options) => options switch
    {
        null => new(),
        { Format: < GraphFormat.Auto or > GraphFormat.AdjacencyMatrix } => throw Invalid(nameof(Format), "is not a format"),
        { DecimalSeparator: not (null or '.' or ',') } => throw Invalid(nameof(DecimalSeparator), "must be a point or a comma"),
        { Delimiter: { } c } when c is not ('\t' or (>= ' ' and <= '~')) || c is '"' or '\\' or '#' || char.IsLetterOrDigit(c) =>
            throw Invalid(nameof(Delimiter), "must be a tab, a space or ASCII punctuation other than a quote, a backslash or #"),
        { SkipLines: < 0 } => throw Invalid(nameof(SkipLines), "cannot be negative"),
        { MaxVertices: < 0 } => throw Invalid(nameof(MaxVertices), "cannot be negative"),
        _ => (ReadOptions)options.MemberwiseClone(),
    };

    private static ArgumentException Invalid(string option, string why) => new($"ReadOptions.{option} {why}.");
}
