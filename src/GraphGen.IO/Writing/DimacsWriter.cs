using GraphGen.IO.Tables;
using GraphGen.IO.Text;

namespace GraphGen.IO.Writing;

/// <summary>Writes a DIMACS shortest-path graph, whose vertices are 1 to n and whose arcs run one way.</summary>
internal sealed class DimacsWriter : FormatWriter
{
    private readonly Sheet sheet;
    private readonly long[] numbers;

    public DimacsWriter(Sheet sheet)
    {
        this.sheet = sheet;
        if (sheet.Edges.Find(edge => !Numbers.TryParseReal(Field.Of(edge.Weight), out _)).Weight is { } weight)
        {
            throw new BadInputException($"DIMACS needs numbers, not the weight {BadInputException.Quote(weight)}. Write CSV or GraphML.");
        }

        var count = sheet.Names.Count;
        numbers = [.. sheet.Names.Select(name => name is ['0', ..] ? -1 : Doubts.Count(name))];
        if (!numbers.All(number => number >= 1 && number <= count) || numbers.Distinct().Count() < count)
        {
            numbers = [.. Enumerable.Range(1, count).Select(number => (long)number)];
            if (!sheet.IsDense)
            {
                Losses.Add($"DIMACS has no names, so the vertices become 1 to {count}, from {BadInputException.Quote(sheet.Names[0])} on.");
            }
        }

        if (!sheet.IsDirected)
        {
            Losses.Add("DIMACS has no undirected edges, so each becomes an arc in either direction.");
        }
    }

    public override void Write(TextWriter output)
    {
        var reverseCount = sheet.IsDirected ? 0 : sheet.Edges.Count(edge => edge.Source != edge.Target);
        output.WriteLine($"p sp {numbers.Length} {(long)sheet.Edges.Count + reverseCount}");
        foreach (var (source, target, weight) in sheet.Edges)
        {
            output.WriteLine($"a {numbers[source]} {numbers[target]} {weight}");
            if (!sheet.IsDirected && source != target)
            {
                output.WriteLine($"a {numbers[target]} {numbers[source]} {weight}");
            }
        }
    }
}
