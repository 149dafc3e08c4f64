using GraphGen.Generator.Emit.Writing;
using GraphGen.Generator.Model;

namespace GraphGen.Generator.Emit.Seams.Access;

/// <summary>
/// What the graphs without compressed rows share. A depth-first walk copies the rows on its path, and an algorithm that passes
/// over the whole graph repeatedly copies them all.
/// </summary>
internal abstract class InPlaceAccess(CodeWriter code, GraphModel model, VertexAccess vertices) : GraphAccess(code, model, vertices)
{
    protected string OpenRows => Code.Hoist("openRows", $"workspace.Get<RowStack<{Model.Weight}>>()");

    public override RowsAccess AsRows() =>
        Over(() => Code.Hoist("rows", $"{GeneratedNames.Driver}.Instance.RowsOf(this, {Vertices.Map}, workspace)"));

    public override void OpenRow(bool isRoot)
    {
        Code.Line(isRoot ? $"var next = {OpenRows}.End = 0;" : $"next = {OpenRows}.End;");
        Code.Line($"{GeneratedNames.ReadRows}(u, u + 1, {OpenRows}.Arcs, {Vertices.Map}, workspace);");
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
}
