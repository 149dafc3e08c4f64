using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Access;

/// <summary>Walks the user's own <c>OutEdges</c> in place, and checks everything that it returns.</summary>
internal sealed class OwnAccess(CodeWriter code, GraphModel model, VertexAccess vertices) : GraphAccess(code, model, vertices)
{
    private RowModel Row => Model.Own!.Row;

    private string TableLocal => Code.Hoist("rowTable", GeneratedNames.RowTable);

    private string OpenRows => Code.Hoist("openRows", $"workspace.Get<RowStack<{Model.Weight}>>()");

    public override Scope ForEachOutEdge(out EdgeNames edge)
    {
        var vertex = "u";
        if (Model.Numbering != Numbering.Identity)
        {
            Code.Line($"var {vertex = "vertex"} = {Vertices.At("u")};");
        }

        var loop = Row.MaxOutDegree is null ? ForEachListed(vertex) : ForEachBuffered(vertex);
        ReadTarget(vertex);
        ReadWeight(vertex);
        edge = new()
        {
            Neighbour = () => "neighbour",
            Ends = () => $"{vertex}, neighbour",
            Weight = () => Model.IsWeighted ? "weight" : "1",
            Id = () => "id",
            SignedId = () => "id",
        };
        return loop;
    }

    public override RowsAccess AsRows() => new(Code, Model, Vertices, () => Code.Hoist("rows", $"{GeneratedNames.CopyRows}({Vertices.Map}, workspace)"));

    public override void OpenRow(bool isRoot)
    {
        Code.Line(isRoot ? $"var next = {OpenRows}.End = 0;" : $"next = {OpenRows}.End;");
        Code.Line($"{GeneratedNames.PushRow}(u, {OpenRows}, {Vertices.Map}, workspace);");
        Code.Line($"{(isRoot ? "var " : "")}end = {OpenRows}.End;");
    }

    public override EdgeNames EdgeAt(string position, bool declareTarget = true)
    {
        var arc = $"{OpenRows}[{position}]";
        if (declareTarget)
        {
            Code.Line($"var v = {arc}.Target;");
        }

        return new()
        {
            Neighbour = () => Vertices.At("v"),
            Ends = () => $"{Vertices.At("u")}, {Vertices.At("v")}",
            Weight = () => $"{arc}.Weight",
            Id = () => $"{arc}.Id",
            SignedId = () => $"{arc}.Id",
        };
    }

    public override void ResumeRow() => Code.Line($"{OpenRows}.End = end;");

    public override void HideTreeEdgeInRow()
    {
        Code.Line($"{OpenRows}.RemoveMirror(next, stack.ParentArc);");
        Code.Line($"end = {OpenRows}.End;");
    }

    public override void PrefetchOffset(string index)
    {
        if (Row.Table is not null)
        {
            Code.Line($"OwnRows.PrefetchRow({TableLocal}, {index});");
        }
    }

    public override void PrefetchRow(string index, bool withWeights)
    {
        if (Row.Table is { HoldsLists: true })
        {
            Code.Line($"OwnRows.PrefetchElements({TableLocal}, {index});");
        }
    }

    private Scope ForEachListed(string vertex)
    {
        Code.Line("var id = -1;");
        var loop = Code.Block($"foreach (var element in {Row.OutEdges}({vertex}){(Row.MayBeNull ? $" ?? throw Errors.NullRow({vertex})" : "")})");
        Code.Line("id++;");
        return loop;
    }

    private Scope ForEachBuffered(string vertex)
    {
        var buffer = Code.Hoist("buffer", $"workspace.EdgeBuffer<{Row.Element.TypeName}>({Row.MaxOutDegree})");
        Code.Line($"var degree = {Row.OutEdges}({vertex}, {buffer});");
        Code.If($"unchecked((uint)degree > (uint){buffer}.Length)", $"throw Errors.CountBeyondBuffer({vertex}, degree, {buffer}.Length);");
        var loop = Code.Block("for (var id = 0; id < degree; id++)");
        Code.Line($"var element = {buffer}[id];");
        return loop;
    }

    private void ReadTarget(string vertex)
    {
        var element = Row.Element;
        if (element.MayBeNull)
        {
            Code.If("element is null", $"throw Errors.NullEdge({vertex});");
        }

        Code.Line($"{Model.Vertex} neighbour = element{(element.Target is null ? "" : "." + element.Target)};");
        Vertices.Number("int ", "v", "neighbour", vertex);
        if (element.Source is not null)
        {
            using (Code.Block("if (v == u)"))
            {
                Code.Comment("The edge is listed from its target's end, so it leads to its source.");
                Code.Line($"neighbour = element.{element.Source};");
                Vertices.Number("", "v", "neighbour", vertex);
            }
        }
    }

    private void ReadWeight(string vertex)
    {
        if (!Model.IsWeighted)
        {
            return;
        }

        Code.Line($"{Model.Weight} weight = element.{Row.Element.Weight};");
        if (Model.Weight.IsFloat)
        {
            Code.If($"{Model.Weight}.IsNaN(weight)", $"throw Errors.NaNWeight({vertex}, neighbour);");
        }
    }
}
