using GraphGen.IO.Text;

namespace GraphGen.IO.Formats;

/// <summary>The source and the sink of a DIMACS maximum-flow problem, from its lines <c>n VERTEX s</c> and <c>n VERTEX t</c>.</summary>
internal sealed class DimacsTerminals
{
    /// <summary>As the file numbers it; 0 until it is read.</summary>
    public int Source { get; private set; }

    public int Sink { get; private set; }

    public void Read(in Field vertex, in Field role, int vertexCount)
    {
        var isSource = role.Bytes is [(byte)'s'];
        if (!isSource && role.Bytes is not [(byte)'t'])
        {
            throw new BadInputException($"An 'n' line ends in s for the source or t for the sink, not in {role.Quoted}.");
        }

        if ((isSource ? Source : Sink) != 0)
        {
            throw new BadInputException($"The file names a second {(isSource ? "source" : "sink")}.");
        }

        var number = Declared.Vertex(vertex, vertexCount);
        (Source, Sink) = isSource ? (number, Sink) : (Source, number);
        if (Source == Sink)
        {
            throw new BadInputException($"Vertex {number} is both the source and the sink.");
        }
    }

    public void CheckComplete()
    {
        if (Source == 0 || Sink == 0)
        {
            var missing = Source == 0 ? "source, 'n VERTEX s'" : "sink, 'n VERTEX t'";
            throw new BadInputException($"The maximum-flow problem has no line for its {missing}.", BadInputException.WholeFile);
        }
    }
}
