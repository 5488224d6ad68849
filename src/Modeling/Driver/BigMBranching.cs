using System.Globalization;

namespace Satchel.Modeling;

/// <summary>
/// Branch and bound above the solver, for the gap that a big M leaves. Each node is tightened and searched without the rows that are
/// too steep to trust, which is a relaxation. If the optimum of that is no solution, the node is split on the variable that causes that.
/// Fixing that variable takes its M out of the model. Most models have no such row and end at the root.
/// </summary>
internal sealed class BigMBranching(MipContext context, Prover prover)
{
    /// <summary>Each node is a whole solve, so a tree that grows past this is given up.</summary>
    private const int MostNodes = 5000;

    /// <summary>The relative amount by which tolerances may put a bound beyond a solution.</summary>
    private const decimal Noise = 2e-5m;

    private readonly ModelSnapshot whole = context.Verifier.Model;

    /// <summary>Nodes are kept as costs, to be minimised: the objective times this.</summary>
    private readonly int sign = context.Incumbent.Maximises ? -1 : 1;

    /// <summary>The nodes to search, by their least cost. Of equals the newest comes first, which finds solutions early.</summary>
    private readonly PriorityQueue<Node, Node> open = new(Comparer<Node>.Create(Compare));

    /// <summary>The least cost in the nodes that could be neither closed nor split.</summary>
    private decimal unsettled = decimal.MaxValue;
    private Evidence evidence = Evidence.Exact;
    private BackendStatus status;
    private int created;

    /// <summary>The rows with a tolerance that are too steep for the solver.</summary>
    public static int[] UntrustedRows(MipContext context, ModelSnapshot model, Prover prover) =>
        BigMRows.SteeperThan(model, prover.Traits.SteepestTrustedRow * context.UnitFor(prover, model));

    /// <summary>Returns false if it has yielded to the solver's <see cref="BackendTraits.MixedProver"/>.</summary>
    /// <param name="root">The whole model, tightened; null when that has left no solution.</param>
    public bool Run(ModelSnapshot? root)
    {
        SearchEnd end = Search(new(null, 0, null, decimal.MinValue, Number: 0), root);
        for (int searched = 1; end == SearchEnd.Finished && open.Count > 0 && searched < MostNodes && !context.ShouldStop(); searched++)
        {
            Node node = open.Dequeue();
            if (!IsBeaten(node.Cost))
                end = Search(node, context.Tighten(whole.With(DomainsOf(node))));
        }

        if (end == SearchEnd.Finished)
            Conclude(root);
        return end != SearchEnd.Yielded;
    }

    // A tuple for a priority would have the queue compiled at its first use, which a small solve notices.
    private static int Compare(Node left, Node right) =>
        left.Cost == right.Cost ? right.Number.CompareTo(left.Number) : left.Cost.CompareTo(right.Cost);

    private void Conclude(ModelSnapshot? root)
    {
        if (open.Count == 0 && unsettled == decimal.MaxValue)
            context.ProveExhausted(evidence);
        else
            OfferBound(decimal.MaxValue);
        if (context.ShouldStop())
            return;
        if (open.Count > 0)
            TellOfSteepestRow(root!);
        else
            StopMessages.ExplainGap(context, prover, status);
    }

    /// <summary>Closes the node, splits it or leaves it unsettled. Any end but <see cref="SearchEnd.Finished"/> ends the tree.</summary>
    private SearchEnd Search(Node node, ModelSnapshot? model)
    {
        if (model is null)
            return SearchEnd.Finished;
        evidence = prover.Evidence;
        int[] leftOut = UntrustedRows(context, model, prover);
        decimal cost = node.Cost;
        var search = new MipSearch(context, prover, Without(model, leftOut), OnBound)
        {
            IsRelaxation = leftOut.Length > 0,
            YieldsToProver = prover.Traits.MixedProver is not null,
        };
        SearchEnd end = search.Run();
        status = search.Status;
        if (end == SearchEnd.Unbounded)
            StopMessages.ConcludeUnbounded(context, prover, search);
        if (end == SearchEnd.Stopped)
            StopMessages.ExplainGap(context, prover, status);
        if (end is not (SearchEnd.Finished or SearchEnd.Infeasible))
            return end;

        bool isRefuted = (end == SearchEnd.Infeasible || PassesBestSolution(cost)) && HoldsBestSolution(node);
        if (!isRefuted && (end == SearchEnd.Infeasible || IsBeaten(cost)))
            return SearchEnd.Finished;
        if (isRefuted)
            context.Claims.NoteRefuted();
        if (isRefuted && search.YieldsToProver)
            return SearchEnd.Yielded;
        if (isRefuted)
            cost = node.Cost;
        if (FindCulprit(model, leftOut, search.Latest) is { } variable)
            Split(node, variable, model.Domains[variable], search.Latest?.Values[variable], cost);
        else
            unsettled = Math.Min(unsettled, cost);
        return SearchEnd.Finished;

        void OnBound(decimal bound)
        {
            cost = Math.Max(cost, sign * bound);
            if (!PassesBestSolution(cost) || !HoldsBestSolution(node))
                OfferBound(cost);
        }
    }

    private static ModelSnapshot Without(ModelSnapshot model, int[] leftOut)
    {
        if (leftOut.Length == 0)
            return model;
        Row[] rows = model.Rows.ToArray();
        foreach (int row in leftOut)
            rows[row] = rows[row] with { Lower = null, Upper = null };
        return model.With(otherRows: rows);
    }

    private bool IsBeaten(decimal cost) => cost >= sign * context.Verifier.BestWorth;

    private bool PassesBestSolution(decimal cost) =>
        context.Verifier.BestWorth is { } worth && cost > (sign * worth) + (Noise * Math.Max(1, Math.Abs(worth)));

    /// <summary>
    /// A solver that calls such a node infeasible, or its bound worse than that solution, may have missed better ones too.
    /// </summary>
    private bool HoldsBestSolution(Node node) => context.Verifier.BestValues is { } best
        && node.Path.All(step => step.Domain!.Clamp(best[step.Variable]) == best[step.Variable]);

    /// <summary>Offers the least of the cost of the node in hand, those of the other nodes, and that of the best solution.</summary>
    private void OfferBound(decimal cost)
    {
        cost = Math.Min(cost, unsettled);
        if (open.TryPeek(out Node? next, out _))
            cost = Math.Min(cost, next.Cost);
        if (context.Verifier.BestWorth is { } worth)
            cost = Math.Min(cost, sign * worth);
        if (cost is > decimal.MinValue and < decimal.MaxValue)
            context.Claims.OfferBound(sign * cost, evidence);
    }

    /// <summary>
    /// The integer variable that does most to keep the node open: by its coefficient in a row that was left out, or by what rounding it
    /// changes in a row that breaks or in the objective.
    /// </summary>
    private static int? FindCulprit(ModelSnapshot model, int[] leftOut, ReportedSolution? optimum)
    {
        int[] broken = optimum is null ? [] : [.. ModelChecker.BrokenRows(model, optimum.Values, RowTolerance.Strict)];
        return Heaviest(broken.Intersect(leftOut).SelectMany(TermsOf), _ => 1)
            ?? Heaviest(broken.SelectMany(TermsOf), Fraction)
            ?? Heaviest(leftOut.Concat(broken).SelectMany(TermsOf), _ => 1)
            ?? Heaviest(model.Objective.Terms.ToArray(), Fraction)
            ?? Heaviest(MissedAtAll().SelectMany(TermsOf), _ => 1);

        // An indirect M can turn the least miss into a flow.
        IEnumerable<int> MissedAtAll() =>
            optimum is { Worth: null } ? ModelChecker.BrokenRows(model, optimum.Values, RowTolerance.None) : [];

        Term[] TermsOf(int row) => model.TermsOf(row).ToArray();

        double Fraction(int variable) => optimum?.Fraction(variable) ?? 0;

        int? Heaviest(IEnumerable<Term> terms, Func<int, double> factor) => terms
            .Where(term => model.Domains[term.Variable] is { IsInteger: true, IsFixed: false } && factor(term.Variable) > 0)
            .OrderByDescending(term => Math.Abs((double)term.Coefficient) * factor(term.Variable))
            .Select(term => (int?)term.Variable)
            .FirstOrDefault();
    }

    /// <summary>Makes a child for the values below the solver's, one for that value, and one for those above.</summary>
    private void Split(Node node, int variable, Domain domain, decimal? value, decimal cost)
    {
        decimal middle = domain.Clamp(value ?? 0);
        Domain[] parts =
        [
            domain with { Lower = middle, Upper = middle },
            domain with { Upper = middle - 1 },
            domain with { Lower = middle + 1 },
        ];
        foreach (Domain part in parts.Where(part => !(part.Lower > part.Upper)))
        {
            created++;
            var child = new Node(node, variable, part, cost, created);
            open.Enqueue(child, child);
        }
    }

    private Domain[] DomainsOf(Node node)
    {
        Domain[] domains = whole.Domains.ToArray();
        foreach (Node step in node.Path.Reverse())
            domains[step.Variable] = step.Domain!;
        return domains;
    }

    private void TellOfSteepestRow(ModelSnapshot model)
    {
        int row = Enumerable.Range(0, model.Rows.Length).MaxBy(row => model.IsExact(row) ? 0 : BigMRows.Steepness(model, row));
        double steepness = BigMRows.Steepness(model, row);
        context.Claims.Tell(string.Create(
            CultureInfo.InvariantCulture,
            $"In {model.DescribeRow(row)} a coefficient of an integer variable is {steepness:0.#e+0} times the others, "
            + $"which is too much for a proof in floating point. Give its other variables tight bounds or larger units."));
    }

    /// <summary>A part of the model: its parent's, with one variable held to a narrower domain. The root has neither.</summary>
    private sealed record Node(Node? Parent, int Variable, Domain? Domain, decimal Cost, int Number)
    {
        /// <summary>This node and those above it, without the root.</summary>
        public IEnumerable<Node> Path
        {
            get
            {
                for (Node node = this; node.Parent is not null; node = node.Parent)
                    yield return node;
            }
        }
    }
}
