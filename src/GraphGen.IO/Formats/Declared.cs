using System.Runtime.CompilerServices;
using GraphGen.IO.Text;

namespace GraphGen.IO.Formats;

/// <summary>Checks the counts in a header against the limits, and the file against its header.</summary>
internal static class Declared
{
    private const int MaxEdges = 2_000_000_000;

    public static int VertexCount(in Field field, ReadOptions options) =>
        Count(field, "vertices", options.MaxVertices, " Raise ReadOptions.MaxVertices if that is right.");

    public static int EdgeCount(in Field field) => Count(field, "edges", MaxEdges, "");

    /// <summary>Whether a vertex is in range and has no plus sign or leading zero, which would make another name of it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsPlainVertex(in Field field, int count) =>
        field.IsInteger && (ulong)(field.Integer - 1) < (ulong)count && !field.StartsWithZero;

    public static int Vertex(in Field field, int count) => IsPlainVertex(field, count) ? (int)field.Integer : UnusualVertex(field, count);

    public static BadInputException TooMany(string things, long declared, string advice = "") =>
        new($"The header declares {declared} {things}, but the file has more.{advice}");

    public static void CheckComplete(string things, long declared, long found, string advice = "")
    {
        if (found < declared)
        {
            throw new BadInputException(
                $"The file ends after {found} of the {declared} {things} that its header declares. It may be cut short.{advice}");
        }
    }

    /// <summary>A weight that the graph will not keep must still be a number, or the line is not what it seems.</summary>
    public static void CheckNumber(in Field weight)
    {
        if (!weight.IsInteger && !Numbers.TryParseReal(weight, out _))
        {
            throw new BadInputException($"The weight {weight.Quoted} is not a finite number.");
        }
    }

    private static int UnusualVertex(in Field field, int count)
    {
        var isVertex = Numbers.TryParseDecimal(field, out var number) && number >= 1 && number <= count && number == (int)number;
        return isVertex
            ? (int)number
            : throw new BadInputException($"The vertex {field.Quoted} is not a number from 1 to {count}, as the header requires.");
    }

    private static int Count(in Field field, string things, int limit, string advice)
    {
        if (!Numbers.TryParseReal(field, out var count) || count < 0 || count != Math.Floor(count))
        {
            throw new BadInputException($"The header's count of {things}, {field.Quoted}, is not a whole number from 0 up.");
        }

        if (count > limit)
        {
            throw new BadInputException($"The header declares {field.Quoted} {things}, which is over the limit of {limit}.{advice}");
        }

        return (int)count;
    }
}
