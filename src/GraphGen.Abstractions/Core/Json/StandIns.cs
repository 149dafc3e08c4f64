#if !NET
using System.Diagnostics;

namespace GraphGen.Runtime;

/// <summary>Lets a result name its converter without <c>#if</c> where there is no System.Text.Json. No use of it is compiled in.</summary>
[Conditional("NET")]
[AttributeUsage(AttributeTargets.Class | AttributeTargets.Struct)]
internal sealed class JsonConverterAttribute(Type converterType) : Attribute
{
    public Type ConverterType => converterType;
}

internal static class ResultConverter;
#endif
