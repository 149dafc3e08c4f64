namespace GraphGen.Runtime;

/// <summary>How a minimum-cost flow is found. Only tests ask for one method, so that each is checked on every problem.</summary>
internal enum CostMethod
{
    Auto,
    Simplex,
    Scaling,
}
