using GraphGen.IO.Text;

namespace GraphGen.IO.Documents;

/// <summary>Reads Cytoscape's lines of <c>source relation target [target ...]</c>, or of one isolated vertex.</summary>
internal static class SifReader
{
    public static void Read(LineReader lines, Draft draft)
    {
        // One tab anywhere makes spaces part of the names, so no line can be split before all are read.
        List<string> all = [];
        var skipped = lines.Number;
        while (lines.TryRead(out var line))
        {
            all.Add(Decoding.Decode(line, lines.Number));
        }

        var delimiter = all.Exists(text => text.Trim().IndexOf('\t') >= 0) ? '\t' : ' ';
        var seen = new HashSet<(int, string, int)>();
        draft.Layout.Delimiter = delimiter;
        for (var index = 0; index < all.Count; index++)
        {
            var number = skipped + index + 1;
            string[] words = [.. all[index].Split(delimiter).Select(word => word.Trim()).Where(word => word != "")];
            if (words.Length == 2)
            {
                throw new BadInputException($"Expected 'SOURCE RELATION TARGET', but found {BadInputException.Quote(all[index])}.", number);
            }

            var source = words.Length > 0 ? draft.Vertex(words[0], number) : -1;
            foreach (var target in words.Skip(2).Select(word => draft.Vertex(word, number)))
            {
                // The format ignores an interaction that is listed again.
                if (seen.Add((source, words[1], target)))
                {
                    draft.AddEdge(source, target, isTwoWay: false, number);
                }
            }
        }
    }
}
