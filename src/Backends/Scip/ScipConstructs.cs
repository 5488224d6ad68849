using System.Text;
using Satchel.Modeling;
using static Satchel.Backends.ScipApi;

namespace Satchel.Backends;

/// <summary>Writes constructs as SCIP's own kinds of constraint.</summary>
/// <param name="scip">The instance.</param>
/// <param name="variables">Its variables.</param>
internal sealed unsafe class ScipConstructs(nint scip, nint[] variables)
{
    public const ConstructKinds Kinds =
        ConstructKinds.Indicator | ConstructKinds.OrderedSet | ConstructKinds.SemiContinuous | ConstructKinds.Junction;

    // SCIP_BOUNDTYPE.
    private const int AtLeast = 0;
    private const int AtMost = 1;

    private readonly ScipPluginApi api = ScipPluginApi.Instance;
    private int added;

    public void Add(Construct construct)
    {
        switch (construct)
        {
            case Indicator indicator:
                AddSide(indicator, -1);
                AddSide(indicator, 1);
                break;
            case SpecialOrderedSet set:
                Add(set);
                break;
            case SemiContinuous semi:
                Add(semi);
                break;
            case Junction junction:
                Add(junction);
                break;
            default:
                throw new InvalidOperationException($"SCIP has no constraint for a {construct.GetType().Name}.");
        }
    }

    /// <summary>SCIP's indicator switches an upper side on when its variable is 1.</summary>
    private void AddSide(Indicator indicator, int sign)
    {
        if (indicator.Condition.Side(sign) is not { } side)
            return;
        Term[] terms = indicator.Condition.Terms;
        nint binary = variables[indicator.Binary];
        if (!indicator.Value)
            Check(api.GetNegatedVar(scip, binary, &binary));
        nint constraint;
        fixed (byte* name = NextName())
        fixed (nint* members = Handles(terms.Select(term => term.Variable)))
        fixed (double* coefficients = Array.ConvertAll(terms, term => sign * (double)term.Coefficient))
            Check(api.CreateIndicator(scip, &constraint, name, binary, terms.Length, members, coefficients, sign * (double)side));
        Hand(constraint);
    }

    private void Add(SpecialOrderedSet set)
    {
        nint constraint;
        fixed (byte* name = NextName())
        fixed (nint* members = Handles(set.Members))
        fixed (double* weights = set.Weights)
            Check((set.Type == 1 ? api.CreateSos1 : api.CreateSos2)(scip, &constraint, name, set.Members.Length, members, weights));
        Hand(constraint);
    }

    private void Add(SemiContinuous semi)
    {
        nint constraint;
        nint* twice = stackalloc nint[] { variables[semi.Variable], variables[semi.Variable] };
        int* kinds = stackalloc int[] { AtMost, AtLeast };
        double* bounds = stackalloc double[] { 0, (double)semi.Lower!.Value };
        fixed (byte* name = NextName())
            Check(api.CreateBoundDisjunction(scip, &constraint, name, 2, twice, kinds, bounds));
        Hand(constraint);
    }

    private void Add(Junction junction)
    {
        nint constraint;
        nint result = variables[junction.Result];
        fixed (byte* name = NextName())
        fixed (nint* operands = Handles(junction.Operands))
            Check((junction.IsAnd ? api.CreateAnd : api.CreateOr)(scip, &constraint, name, result, junction.Arguments.Length, operands));
        Hand(constraint);
    }

    /// <summary>SCIP names the variables that it adds for a constraint after it.</summary>
    private byte[] NextName()
    {
        added++;
        return Encoding.ASCII.GetBytes(FormattableString.Invariant($"construct{added}\0"));
    }

    private nint[] Handles(IEnumerable<int> chosen) => [.. chosen.Select(variable => variables[variable])];

    private void Hand(nint constraint)
    {
        Check(Instance.AddCons(scip, constraint));
        Check(Instance.ReleaseCons(scip, &constraint));
    }
}
