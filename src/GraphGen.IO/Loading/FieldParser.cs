using GraphGen.IO.Text;

namespace GraphGen.IO.Loading;

/// <summary>Makes a vertex or a weight of a field, or says why it cannot.</summary>
internal abstract class FieldParser<T>
{
    public abstract T Parse(in Field field);

    protected static BadInputException Unfit(string role, in Field field, string why) => new($"The {role} {field.Quoted} {why}.");

    protected static BadInputException Unfit(string role, in Field field)
    {
        if (Numbers.TryParseReal(field, out _))
        {
            return Unfit(role, field, $"does not fit {typeof(T).Name}, the graph's {role} type");
        }

        return role == "vertex"
            ? Unfit(role, field, "is not a number. For names, give the graph class Vertex = typeof(string)")
            : Unfit(role, field, "is not a finite number");
    }
}
