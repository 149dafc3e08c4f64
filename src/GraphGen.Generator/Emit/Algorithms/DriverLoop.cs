namespace GraphGen.Generator.Emit.Algorithms;

/// <summary>A private method of the graph class that the library may call, through an override in the class's driver.</summary>
/// <param name="Name">The name of the driver's virtual method.</param>
/// <param name="Method">The name of the private method.</param>
/// <param name="Parameters">Its parameters before the workspace, each as a type and a name.</param>
internal sealed record DriverLoop(string Name, string Method, params string[] Parameters)
{
    public IEnumerable<string> Arguments => Parameters.Select(parameter => parameter.Substring(parameter.LastIndexOf(' ') + 1));
}
