namespace GraphGen.IO.Formats;

/// <summary>The guesses that a reader made and that could be wrong. Each says what was assumed, and how to decide it.</summary>
internal sealed class NoteList
{
    private readonly List<string> texts = [];
    private BadInputException? first;

    public IReadOnlyList<string> Texts => texts.AsReadOnly();

    public void Add(string text, long line = BadInputException.WholeFile)
    {
        first ??= new($"{text} (ReadOptions.Strict refuses every guess.)", line);
        texts.Add(line == BadInputException.WholeFile ? text : $"Line {line}: {text}");
    }

    public void RefuseIfStrict(ReadOptions options)
    {
        if (options.Strict && first is not null)
        {
            throw first;
        }
    }
}
