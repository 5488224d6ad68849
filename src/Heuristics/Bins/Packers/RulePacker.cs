using Satchel.Heuristics.Rules;

namespace Satchel.Heuristics.Bins;

/// <summary>Packs under any resources and rules, by the local search of the engine for rules on the problem in just that fleet.</summary>
internal sealed class RulePacker(BinSearch state, RuleForm form, Repair repair) : Packer
{
    /// <summary>The fixed cost of writing a problem is that of so many pieces.</summary>
    private const int FixedPieces = 50;

    /// <inheritdoc cref="WeightPacker.Of"/>
    public static RulePacker? Of(BinSearch state, long[] fleet, List<Load> loads, int seed, BinTuning tuning)
    {
        GeneralKnapsackProblem problem = state.Form.Problem;
        long[] copies = state.Form.CopiesIn(fleet);
        bool isTooSlow = state.Instance.PieceCount > tuning.MostPiecesWithoutRules && !state.Form.LeavesOutRules;
        if (isTooSlow || !RuleForm.Fits(problem, copies, isHired: true, state.Search.MemoryBudget, tuning.Rules))
            return null;
        state.Search.AddWork(tuning.WritingWorkPerPiece * (state.Instance.PieceCount + problem.Rules.Count + FixedPieces));
        try
        {
            var form = new RuleForm(problem, new(copies), isHired: true, isGenerous: false, tuning.Rules, state.Search.ShouldStop);
            if (form.Instance is not { } instance)
                return null;
            state.Search.AddWork(tuning.WritingWorkPerLimit * instance.KnapsackRows.Length * instance.KnapsackCount);
            return new(state, form, new(instance, form.Project(state.Form.Restore(loads)), state.Search, tuning.Rules, (ulong)seed));
        }
        catch (Exception tooLarge) when (tooLarge is OverflowException or InvalidInputException)
        {
            return null;
        }
    }

    public override bool Continue(long work)
    {
        if (repair.Continue(state.Search, work) is not { } solution)
            return false;
        state.Offer(form.Restore(solution));
        return true;
    }
}
