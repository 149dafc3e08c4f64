using GraphGen.IO.Text;

namespace GraphGen.IO.Writing;

/// <summary>The writer of one format. Its constructor finds all that cannot be kept, before a byte is written.</summary>
internal abstract class FormatWriter
{
    /// <summary>Two such names of three-byte characters, and a weight, still fit the longest line that is read.</summary>
    private const int LongestName = 100_000;

    public List<string> Losses { get; } = [];

    public abstract void Write(TextWriter output);

    /// <summary>Replaces the characters that a format has no way to write, and halves of surrogate pairs.</summary>
    protected static string Replace(string text, Func<char, bool> isForbidden)
    {
        return text.Any(c => char.IsSurrogate(c) || isForbidden(c)) ? new([.. text.Select(Keep)]) : text;

        char Keep(char c, int at)
        {
            var isPaired = char.IsSurrogatePair(text, at) || (at > 0 && char.IsSurrogatePair(text, at - 1));
            return isForbidden(c) || (char.IsSurrogate(c) && !isPaired) ? '\uFFFD' : c;
        }
    }

    /// <summary>The names as reading will give them. One that changes is a loss; two that become one would be another graph.</summary>
    protected string[] Fit(List<string> names, string format, Func<string, string> asRead)
    {
        string[] fitted = [.. names.Select(name => Decoding.Compose(asRead(name.Substring(0, Math.Min(name.Length, LongestName)))))];
        var seen = new HashSet<string>();
        if (Array.Find(fitted, name => !seen.Add(name)) is { } twice)
        {
            throw new BadInputException($"Two vertices would both be written as {BadInputException.Quote(twice)}. Give them other names.");
        }

        var changed = names.Where((name, index) => name != fitted[index]).ToList();
        if (changed.Count > 0)
        {
            Losses.Add(
                $"{format} cannot keep {changed.Count} of the names, such as {BadInputException.Quote(changed[0])}, for their padding, " +
                "control characters, separate accents or length.");
        }

        return fitted;
    }
}
