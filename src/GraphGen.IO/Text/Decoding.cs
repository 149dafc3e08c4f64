using System.Text;

namespace GraphGen.IO.Text;

/// <summary>Decodes text that is UTF-8, or else plainly Western Windows-1252.</summary>
internal static class Decoding
{
    private const string WesternPunctuation = "\u00A0’‘“”–—…·´°€®™©ºª«»";

    private static readonly UTF8Encoding Utf8 = new(encoderShouldEmitUTF8Identifier: false, throwOnInvalidBytes: true);

    public static string Decode(ReadOnlySpan<byte> bytes, long? line = null)
    {
        var text = Lenient(bytes);
        return text.IndexOf('\uFFFD') < 0 || bytes.SequenceEqual(Utf8.GetBytes(text)) ? text : DecodeWestern(bytes, text, line);
    }

    public static string Lenient(ReadOnlySpan<byte> bytes) =>
#if NET
        Encoding.UTF8.GetString(bytes);
#else
        Encoding.UTF8.GetString(bytes.ToArray());
#endif

    /// <summary>Composes accents, which macOS stores apart, so that names that look alike are one vertex.</summary>
    public static string Compose(string name)
    {
        try
        {
            return name.Normalize();
        }
        catch (ArgumentException)
        {
            // Noncharacters have no normal form, but they still tell names apart.
            return name;
        }
    }

    private static string DecodeWestern(ReadOnlySpan<byte> bytes, string asUtf8, long? line)
    {
        var text = CodePagesEncodingProvider.Instance.GetEncoding(1252)!.GetString(bytes.ToArray());
        var isPartlyUtf8 = asUtf8.Any(c => c is > '\x7F' and not '\uFFFD');
        if (!isPartlyUtf8 && LooksWestern(text))
        {
            return text;
        }

        const string Advice = "Set ReadOptions.Encoding, or save the file as UTF-8.";
        throw new BadInputException($"{BadInputException.Quote(asUtf8)} is not UTF-8, and its code page is unclear. {Advice}", line);
    }

    /// <summary>Read as Windows-1252, other alphabets give runs of accented letters, or symbols inside words.</summary>
    private static bool LooksWestern(string text)
    {
        var run = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var isForeign = text[i] > '\x7F' && WesternPunctuation.IndexOf(text[i]) < 0;
            run = isForeign ? run + 1 : 0;
            if (run > 2 || (isForeign && !char.IsLetter(text[i]) && (run > 1 || (i + 1 < text.Length && char.IsLetter(text[i + 1])))))
            {
                return false;
            }
        }

        return true;
    }
}
