using System.Globalization;
using System.Text;
using Satchel.Modeling;

namespace Satchel.Backends;

/// <summary>Sets the parameters of one of Gurobi's environments by name, from text.</summary>
internal sealed unsafe class GurobiParameters(GurobiApi api, nint environment)
{
    private const int LargestInt = 2_000_000_000;
    private const int MostThreads = 1024;
    private const string ScaledObjective = "The solver is given a scaled objective. Set a gap, or add a constraint.";

    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>The parameters that a user may not set, with the reason. Gurobi ignores case and underscores in names.</summary>
    private static readonly Dictionary<string, string> Reserved = new(StringComparer.OrdinalIgnoreCase)
    {
        ["TimeLimit"] = "Use Satchel's time limit.",
        ["MIPGap"] = "Use Satchel's gap.",
        ["MIPGapAbs"] = "Use Satchel's gap.",
        ["Cutoff"] = "It hides solutions, so bounds would not hold. Add a constraint instead.",
        ["BestObjStop"] = ScaledObjective,
        ["BestBdStop"] = ScaledObjective,
        ["LogToConsole"] = "For Gurobi's log, ask Satchel for the solver's log, or set OutputFlag=1 and LogFile.",
    };

    /// <summary>What GRBgetparamtype returns.</summary>
    private enum Kind
    {
        Unknown = -1,
        Int = 1,
        Double = 2,
        String = 3,
    }

    public void Apply(SolveOptions options)
    {
        // First, or Gurobi would print each setting and then its licence.
        Set("OutputFlag", 0);
        Set("LogToConsole", 0);
        if (options.SolverLog is not null)
            Set("OutputFlag", 1);
        Set("MIPGap", 0);
        Set("MIPGapAbs", 0);

        // Its default on integrality is ten times looser than the checker's tolerance, and its solutions may use all of it.
        Set("IntFeasTol", ModelChecker.SolverTolerance);
        Set("FeasibilityTol", ModelChecker.SolverTolerance);

        // The default, which a gurobi.env file in the working folder could otherwise change.
        Set("Cutoff", GurobiApi.Infinity);
        Set("Seed", options.Seed % (LargestInt + 1));
        Set("Threads", Math.Min(options.ThreadCount, MostThreads));
        Set("SoftMemLimit", options.MemoryBudget / 1e9);
        foreach ((string name, string value) in options.Parameters.Where(setting => !GurobiLibrary.IsParameter(setting.Key)))
        {
            if (Reserved.TryGetValue(name.Replace("_", "", StringComparison.Ordinal), out string? reason))
                throw new InvalidInputException($"Gurobi's parameter '{name}' cannot be set. {reason}");
            Set(name, value);
        }
    }

    public void Set(string name, double value) => Set(name, value.ToString(Invariant));

    private void Set(string name, string value)
    {
        fixed (byte* key = Encoding.UTF8.GetBytes(name + '\0'), text = Encoding.UTF8.GetBytes(value + '\0'))
        {
            var kind = (Kind)api.GetParamType(environment, key);
            int? code = kind switch
            {
                Kind.Unknown => throw new InvalidInputException(
                    $"Gurobi has no parameter '{name}'. Its names look like 'MIPFocus'; its path is '{GurobiLibrary.Parameter}'."),
                Kind.Int when int.TryParse(value, Invariant, out int number) => api.SetIntParam(environment, key, number),
                Kind.Double when double.TryParse(value, NumberStyles.Float, Invariant, out double real) && !double.IsNaN(real) =>
                    api.SetDblParam(environment, key, GurobiApi.Finite(real)),
                Kind.String => api.SetStrParam(environment, key, text),
                _ => null,
            };
            if (code != 0)
            {
                string cause = code is null ? "" : $" {api.LastError(environment)}";
                throw new InvalidInputException($"Gurobi's parameter '{name}', of type {kind.Code()}, cannot be '{value}'.{cause}");
            }
        }
    }
}
