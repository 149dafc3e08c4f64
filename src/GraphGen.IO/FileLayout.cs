namespace GraphGen.IO;

/// <summary>Where a reader found the parts of an edge. A column is given as <see cref="ReadOptions"/> takes it.</summary>
public sealed class FileLayout
{
    internal FileLayout()
    {
    }

    /// <summary>The character between cells, where a space stands for any run of blanks; null if the format fixes it.</summary>
    public char? Delimiter { get; internal set; }

    /// <summary>Whether a row was taken for the names of the columns.</summary>
    public bool HasHeader { get; internal set; }

    /// <summary>The name of the sources' column, or else its position from 1; null if the format has no columns to choose from.</summary>
    public string? SourceColumn { get; internal set; }

    /// <summary>The same for the targets.</summary>
    public string? TargetColumn { get; internal set; }

    /// <summary>The column or the attribute that was taken for the weights; null if none was.</summary>
    public string? WeightColumn { get; internal set; }

    /// <summary>The layout in one line, which is empty if the format left nothing to choose.</summary>
    public override string ToString()
    {
        var delimiter = Delimiter switch { null => null, '\t' => "tabs", ' ' => "blanks", _ => $"'{Delimiter}'" };
        string?[] parts =
        [
            delimiter is null ? null : $"cells between {delimiter}, {(HasHeader ? "a" : "no")} header",
            SourceColumn is null ? null : $"source '{SourceColumn}', target '{TargetColumn}'",
            WeightColumn is null ? null : $"weight '{WeightColumn}'",
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
