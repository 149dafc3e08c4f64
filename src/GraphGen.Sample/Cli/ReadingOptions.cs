using System.CommandLine;
using System.Text;
using GraphGen.IO;

namespace GraphGen.Sample.Cli;

/// <summary>The flags that stand for <see cref="ReadOptions"/>.</summary>
internal sealed class ReadingOptions
{
    private readonly List<(Option Flag, Action<ParseResult, ReadOptions> Apply)> flags = [];

    public ReadingOptions()
    {
        Add<bool>("--undirected", "Let every edge run both ways", (options, value) => options.Undirected = value);
        Add<bool>("--unit-weights", "Give every edge the weight 1", (options, value) => options.UnitWeights = value);
        Add<GraphFormat>("--format", "The file's format", (options, value) => options.Format = value);
        Add<string>("--encoding", "The text's encoding, such as windows-1251", (options, value) => options.Encoding = EncodingNamed(value));
        Add<string>(
            "--delimiter", "The character between cells, or tab, or space", (options, value) => options.Delimiter = Character(value));
        Add<string>("--decimal-separator", "A point or a comma", (options, value) => options.DecimalSeparator = Character(value));
        Add<bool>("--has-header", "Whether the table has column names: true or false", (options, value) => options.HasHeader = value);
        Add<int>("--skip-lines", "Lines to pass over at the top of the table", (options, value) => options.SkipLines = value);
        Add<string>(
            "--source-column", "The sources' column: a name, or a position from 1", (options, value) => options.SourceColumn = value);
        Add<string>("--target-column", "The targets' column", (options, value) => options.TargetColumn = value);
        Add<string>("--weight-column", "The weights' column or attribute", (options, value) => options.WeightColumn = value);
        Add<bool>("--name-by-label", "Name vertices by their labels, not their ids", (options, value) => options.NameByLabel = value);
        Add<bool>("--strict", "Refuse a file instead of noting a guess about it", (options, value) => options.Strict = value);
        Add<bool>(
            "--ignore-counts", "Do not check a SNAP or KONECT file against its header", (options, value) => options.IgnoreCounts = value);
        Add<int>("--max-vertices", "The most vertices that a header may declare", (options, value) => options.MaxVertices = value);
    }

    public IEnumerable<Option> All => flags.Select(entry => entry.Flag);

    public ReadOptions From(ParseResult args)
    {
        var options = new ReadOptions();
        foreach (var (_, apply) in flags.Where(entry => args.GetResult(entry.Flag) is { Implicit: false }))
        {
            apply(args, options);
        }

        return options;
    }

    private static char Character(string value) => value switch
    {
        "tab" or "\\t" => '\t',
        "space" => ' ',
        [var character] => character,
        _ => throw new CommandException($"'{value}' is not one character."),
    };

    private static Encoding EncodingNamed(string name)
    {
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return int.TryParse(name, out var codePage) ? Encoding.GetEncoding(codePage) : Encoding.GetEncoding(name);
        }
        catch (Exception unknown) when (unknown is ArgumentException or NotSupportedException)
        {
            throw new CommandException(
                $"There is no encoding '{name}'. Give a name such as windows-1251 or shift_jis, or a code page's number.");
        }
    }

    private void Add<T>(string name, string description, Action<ReadOptions, T> set)
    {
        var flag = new Option<T>(name) { Description = description };
        flags.Add((flag, (args, options) => set(options, args.GetValue(flag)!)));
    }
}
