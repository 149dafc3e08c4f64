using GraphGen.IO.Text;

namespace GraphGen.IO.Documents;

/// <summary>Splits DOT into names, keywords and symbols. It stands at one token at a time.</summary>
internal sealed class DotLexer(LineReader lines)
{
    public const string Name = "a name";
    public const string End = "the end of the file";

    private static readonly string[] Keywords = ["strict", "graph", "digraph", "subgraph", "node", "edge"];

    private readonly Scanner scanner = new(lines);

    /// <summary><see cref="Name"/>, <see cref="End"/>, a keyword in lower case, or a symbol.</summary>
    public string Kind { get; private set; } = End;

    public string Text { get; private set; } = "";

    public long Line { get; private set; }

    public bool TryTake(string kind)
    {
        var isThere = Kind == kind;
        if (isThere)
        {
            Advance();
        }

        return isThere;
    }

    public string Take(string kind)
    {
        var text = Text;
        return TryTake(kind) ? text : throw Unexpected(kind is Name or End ? kind : $"'{kind}'");
    }

    public BadInputException Unexpected(string wanted) =>
        new($"Expected {wanted}, but found {(Kind == End ? End : BadInputException.Quote(Text))}.", Line);

    public void Advance()
    {
        SkipGap();
        Line = scanner.Line;
        var first = scanner.Take();
        (Kind, Text) = first switch
        {
            Scanner.End => (End, ""),
            '"' => (Name, Quoted()),
            '<' => (Name, Html()),
            '-' when scanner.TryTake('>') => ("->", "->"),
            '-' when scanner.TryTake('-') => ("--", "--"),
            '-' or '.' or (>= '0' and <= '9') => (Name, Numeral(first)),
            _ when IsLetter(first) => Word(first),
            _ => (((char)first).ToString(), ((char)first).ToString()),
        };
    }

    private static bool IsLetter(int c) => c is (>= 'a' and <= 'z') or (>= 'A' and <= 'Z') or '_' or >= 0x80;

    private static bool IsDigit(int c) => c is >= '0' and <= '9';

    private (string Kind, string Text) Word(int first)
    {
        scanner.Keep(first);
        scanner.KeepWhile(c => IsLetter(c) || IsDigit(c));
        var word = scanner.Text();
        return (Array.Find(Keywords, keyword => keyword.Equals(word, StringComparison.OrdinalIgnoreCase)) ?? Name, word);
    }

    /// <summary>Graphviz splits 2nd or 1e3 into two names, with a warning. That is never what was meant.</summary>
    private string Numeral(int first)
    {
        scanner.Keep(first);
        scanner.KeepWhile(c => IsLetter(c) || IsDigit(c) || c == '.');
        var text = scanner.Text();
        var digits = text.TrimStart('-').Replace(".", "");
        return digits.Length > 0 && digits.All(c => IsDigit(c)) && text.Count(c => c == '.') < 2
            ? text
            : throw new BadInputException($"{BadInputException.Quote(text)} is neither a number nor a name. Put it in quotes.", Line);
    }

    /// <summary>Only an escaped quote and an escaped line end are undone here. Strings with a plus between them are one.</summary>
    private string Quoted()
    {
        while (true)
        {
            var next = scanner.TakeInside("A quote", Line);
            if (next == '\\')
            {
                KeepEscaped(scanner.TakeInside("A quote", Line));
            }
            else if (next != '"')
            {
                scanner.Keep(next);
            }
            else if (!TryContinueString())
            {
                return scanner.Text();
            }
        }
    }

    private void KeepEscaped(int escaped)
    {
        if (escaped is not ('"' or '\n'))
        {
            scanner.Keep('\\');
        }

        if (escaped != '\n')
        {
            scanner.Keep(escaped);
        }
    }

    private bool TryContinueString()
    {
        SkipGap();
        if (!scanner.TryTake('+'))
        {
            return false;
        }

        SkipGap();
        return scanner.TryTake('"') ? true : throw new BadInputException("Expected a quoted string after '+'.", scanner.Line);
    }

    private string Html()
    {
        var depth = 1;
        while (true)
        {
            var next = scanner.TakeInside("An HTML string", Line);
            depth += next switch { '<' => 1, '>' => -1, _ => 0 };
            if (depth == 0)
            {
                return scanner.Text();
            }

            scanner.Keep(next);
        }
    }

    private void SkipGap()
    {
        while (scanner.Peek() is ' ' or (>= '\t' and <= '\r') or '#' or '/')
        {
            var first = scanner.Take();
            if (first == '#' || (first == '/' && scanner.TryTake('/')))
            {
                scanner.SkipLine();
            }
            else if (first == '/')
            {
                SkipBlockComment();
            }
        }
    }

    private void SkipBlockComment()
    {
        var opening = scanner.Line;
        if (!scanner.TryTake('*'))
        {
            throw new BadInputException("A name that has a '/' needs quotes.", opening);
        }

        var isClosed = false;
        while (!isClosed)
        {
            isClosed = scanner.TakeInside("A comment", opening) == '*' && scanner.TryTake('/');
        }
    }
}
