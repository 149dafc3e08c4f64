using GraphGen.Generator.Emit.Algorithms;
using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Files;

/// <summary>Writes short, documented members that forward to the runtime. In a faulty class they throw.</summary>
internal sealed class MemberWriter(CodeWriter code, GraphModel graph)
{
    private const string Throw = "throw Errors.FaultyGraph()";

    /// <summary>Writes a member of the graph class, unless the user has taken its name.</summary>
    public void Member(string summary, Signature signature, string value)
    {
        if (!graph.TakenNames.Contains(signature.Name))
        {
            Forward(summary, signature.ToString(), value);
        }
    }

    /// <summary>The same for a method with statements.</summary>
    public void Method(string summary, Signature signature, string statements)
    {
        if (!graph.TakenNames.Contains(signature.Name))
        {
            Document(summary);
            Body(signature.ToString(), statements);
        }
    }

    public void Forward(string summary, string signature, string value)
    {
        Document(summary);
        code.Line($"{signature} => {(graph.IsFaulty ? Throw : value)};");
    }

    public void Body(string signature, string statements)
    {
        using (code.Block(signature))
        {
            code.Line(graph.IsFaulty ? Throw + ";" : statements);
        }
    }

    public void Document(string summary)
    {
        code.Gap();
        code.Line($"/// <summary>{summary}</summary>");
    }
}

/// <summary>The head of a member. A property has no parameters, and a method's include their parentheses.</summary>
internal sealed record Signature(Visibility Visibility, string Type, string Name, string Parameters = "")
{
    public override string ToString() => $"{PublicMethod.Keyword(Visibility)} {Type} {Name}{Parameters}";
}
