using GraphGen.IO.Text;

namespace GraphGen.IO.Loading;

/// <summary>Turns a file's vertex numbers into indices, and sees to it that the graph gets no vertex that the file lacks.</summary>
internal sealed class DenseNumbering(FieldParser<int> numbers, int first, bool areDeclared, ReadOptions options) : FieldParser<int>
{
    private const string UseHashing = "Give the graph class Indexing = VertexIndexing.Hashed";

    private readonly NumberSet? used = areDeclared || options.AllowGaps ? null : new();
    private readonly int limit = options.MaxVertices;
    private readonly bool isPlain = numbers is IntegerParser<int>;

    public override int Parse(in Field field)
    {
        var index = (isPlain && field.IsInteger ? field.Integer : numbers.Parse(field)) - first;
        if ((ulong)index >= (ulong)limit)
        {
            throw OutOfRange(field, index);
        }

        used?.Add((int)index);
        return (int)index;
    }

    public void RefuseGaps()
    {
        if (used?.Survey() is var (count, largest, missing) && count <= largest)
        {
            var renumber = missing == 0 ? "set ReadOptions.FirstVertexNumber to the lowest number, " : "";
            throw new BadInputException(
                $"The file names {count} vertices, but a dense graph would have {largest + 1L}: " +
                $"it would invent vertex {(long)missing + first}, for one. {UseHashing}, {renumber}or set ReadOptions.AllowGaps.",
                BadInputException.WholeFile);
        }
    }

    private BadInputException OutOfRange(in Field field, long index)
    {
        var (fault, remedy) = index < 0
            ? ($"is below {first}, where the dense graph's numbers start", "set ReadOptions.FirstVertexNumber")
            : ($"would give a dense graph more than the limit of {limit} vertices", "raise ReadOptions.MaxVertices");
        return new($"Vertex {field.Quoted} {fault}. {UseHashing}, or {remedy}.");
    }
}
