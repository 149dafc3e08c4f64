namespace GraphGen.Runtime;

/// <summary>A struct that is read from JSON as well as written, and so needs a converter that knows its type arguments.</summary>
internal interface IReadableFromJson : IHasParts
{
#if NET
    JsonConverter CreateConverter();
#endif
}
