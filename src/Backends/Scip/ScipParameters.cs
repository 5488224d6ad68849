using System.Globalization;
using System.Text;
using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>Sets SCIP's parameters by name, from text.</summary>
internal sealed unsafe class ScipParameters(ScipApi api, nint scip)
{
    private const double LargestTabledCapacity = 1e6;
    private const double LargestFactoredNumber = 1e5;
    private const double TightestTolerance = 1e-9;
    private const int UsualVerbosity = 4;

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>SCIP_PARAMTYPE.</summary>
    private enum Kind
    {
        Bool,
        Int,
        Longint,
        Real,
        Char,
        String,
    }

    public void Suit(BackendModel model)
    {
        if (model.Kinds.Span.Contains(VariableKind.Continuous))
            Set("numerics/feastol", model.NeedsTightTolerance ? TightestTolerance : ModelChecker.SolverTolerance);

        // Its handler of special ordered sets fails, or branches for ever, on a variable that presolve has replaced by a sum.
        if (model.Constructs.Any(construct => construct is SpecialOrderedSet))
            Set("presolving/donotmultaggr", "true");

        // It solves a lone knapsack row by a table over the capacity, which takes seconds and gigabytes and cannot be interrupted.
        if (Math.Max(Sizes.LargestFinite(model.RowLower), Sizes.LargestFinite(model.RowUpper)) > LargestTabledCapacity)
            Set("constraints/knapsack/dualpresolving", "false");

        // Its reasoning on common divisors can take minutes on large numbers, the costs among them, and cannot be interrupted either.
        if (Math.Max(Sizes.LargestFinite(model.Costs), Sizes.LargestFinite(model.Coefficients)) > LargestFactoredNumber)
            Set("constraints/linear/rangedrowpropagation", "false");
    }

    public void Apply(SolveOptions options)
    {
        Set("misc/catchctrlc", "false");
        Set("display/verblevel", options.SolverLog is null ? 0 : UsualVerbosity);
        Set("randomization/randomseedshift", options.Seed);
        Set("lp/threads", Math.Min(options.ThreadCount, 64));
        Set("limits/memory", Math.Min(options.MemoryBudget / (double)(1 << 20), 1e12));
        foreach ((string name, string value) in options.Parameters)
        {
            if (name is "limits/primal" or "limits/dual")
                throw RefusedParameters.NamesObjectiveValue("SCIP", name);
            Set(name, value);
        }

        if (options.Parameters.ContainsKey("display/verblevel"))
            api.SetMessagehdlrQuiet(scip, 0);
    }

    public void Set(string name, double value) => Set(name, value.ToString(Invariant));

    public void Set(string name, string value)
    {
        fixed (byte* key = Encoding.UTF8.GetBytes(name + '\0'), text = Encoding.UTF8.GetBytes(value + '\0'))
        {
            nint parameter = api.GetParam(scip, key);
            if (parameter == 0)
                throw new InvalidInputException($"SCIP has no parameter '{name}'. Its names look like 'limits/nodes'.");
            var kind = (Kind)api.ParamGetType(parameter);
            int? code = kind switch
            {
                Kind.Bool when bool.TryParse(value, out bool flag) => api.SetBoolParam(scip, key, flag ? 1u : 0u),
                Kind.Int when int.TryParse(value, Invariant, out int number) => api.SetIntParam(scip, key, number),
                Kind.Longint when long.TryParse(value, Invariant, out long number) => api.SetLongintParam(scip, key, number),
                Kind.Real when double.TryParse(value, NumberStyles.Float, Invariant, out double real) && !double.IsNaN(real) =>
                    api.SetRealParam(scip, key, real),
                Kind.Char when value.Length == 1 => api.SetCharParam(scip, key, text[0]),
                Kind.String => api.SetStringParam(scip, key, text),
                _ => null,
            };
            if (code != ScipApi.Okay)
                throw new InvalidInputException($"SCIP's parameter '{name}', of type {kind.Code()}, cannot be '{value}'.");
        }
    }
}
