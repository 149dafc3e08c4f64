using System.Diagnostics;
using System.Reflection;
using System.Text.Json.Serialization;
using GraphGen.Runtime;

namespace GraphGen.Tests.Display;

/// <summary>Finds the result types by reflection, so that a new one cannot be forgotten.</summary>
public class ResultTypeTests
{
    private static readonly Assembly Library = typeof(GraphResult).Assembly;

    /// <summary>What derives from <see cref="GraphResult"/>, and each class of ours that a query or its result returns.</summary>
    private static IEnumerable<Type> ResultTypes
    {
        get
        {
            var returned = Library.ExportedTypes.Where(type => type.Namespace == "GraphGen.Queries")
                .SelectMany(type => type.GetMethods())
                .SelectMany(method => method.ReturnType.GenericTypeArguments.Append(method.ReturnType))
                .Where(type => type is { IsClass: true, IsGenericParameter: false, HasElementType: false } && type.Assembly == Library)
                .Select(type => type.IsGenericType ? type.GetGenericTypeDefinition() : type);
            return Library.ExportedTypes.Where(type => type.IsSubclassOf(typeof(GraphResult))).Union(returned).Append(typeof(Sequence<>));
        }
    }

    [Fact]
    public void The_search_finds_the_type_of_every_sample() =>
        Assert.All(Sample.Answers, sample => Assert.Contains(sample.Make().GetType().GetGenericTypeDefinition(), ResultTypes));

    [Fact]
    public void Each_overrides_ToString() =>
        Assert.All(ResultTypes, type => Assert.Equal(Library, type.GetMethod(nameof(ToString), [])!.DeclaringType!.Assembly));

    [Fact]
    public void Each_describes_its_parts() => Assert.All(ResultTypes, type => Assert.Contains(typeof(IHasParts), type.GetInterfaces()));

    [Fact]
    public void Each_has_the_debugger_view() => Assert.All(ResultTypes, type =>
    {
        var proxy = type.GetCustomAttribute<DebuggerTypeProxyAttribute>(inherit: true);
        Assert.Equal(typeof(ResultView).AssemblyQualifiedName, proxy?.ProxyTypeName);
    });

    [Fact]
    public void Each_names_the_JSON_converter_itself() => Assert.All(ResultTypes, type =>
        Assert.Equal(typeof(ResultConverter), type.GetCustomAttribute<JsonConverterAttribute>(inherit: false)?.ConverterType));
}
