using System.Numerics;

namespace Satchel.Heuristics.Bins;

/// <summary>A problem as a <see cref="BinInstance"/>, and the ways between the two.</summary>
internal sealed class BinForm
{
    private readonly BinWriter written;

    /// <summary>What the items themselves add to every objective, in <see cref="Decimals.Units"/>.</summary>
    private readonly BigInteger ofItems;

    public BinForm(GeneralKnapsackProblem problem)
    {
        Problem = problem;
        written = new(problem);
        for (int item = 0; item < problem.Table.Count; item++)
        {
            if (problem.Table.Profits[item] != 0)
                ofItems += Decimals.Units(problem.Table.Profits[item]) * problem.Available(item);
        }
    }

    public GeneralKnapsackProblem Problem { get; }

    public BinInstance Instance => written.Instance;

    /// <summary>Whether the instance lacks some rules of the problem.</summary>
    public bool LeavesOutRules => written.LeavesOutRules;

    /// <summary>Whether every packing of the instance is one of the problem. The converse always holds.</summary>
    public bool IsExact => !written.LeavesOutRules && !written.IsRounded;

    /// <summary>The objective of a packing whose bins have that cost in the instance.</summary>
    public decimal Worth(long cost) =>
        Decimals.FromAllUnits(ofItems + (written.CostUnit * (Problem.Maximizes ? -cost : cost)));

    /// <summary>The copies of each of the problem's knapsacks that make up so many bins of each kind.</summary>
    public long[] CopiesIn(long[] fleet)
    {
        long[] copies = new long[Problem.Limits.Length];
        foreach ((int kind, int[] knapsacks) in written.KnapsacksOfKind.Index())
        {
            long left = fleet[kind];
            foreach (int knapsack in knapsacks)
            {
                copies[knapsack] = Math.Min(left, Problem.Knapsacks[knapsack].Supply);
                left -= copies[knapsack];
            }
        }

        return copies;
    }

    /// <summary>Deals out the items of each type and the knapsacks of each kind. A load is split where one of them runs out.</summary>
    public Selection Restore(IEnumerable<Load> loads)
    {
        Dealer[] bundles = Array.ConvertAll(
            written.BundlesOfType, type => new Dealer(Array.ConvertAll(type, bundle => Problem.Available(bundle[0]))));
        Dealer[] knapsacks = Array.ConvertAll(
            written.KnapsacksOfKind, kind => new Dealer(Array.ConvertAll(kind, knapsack => Problem.Knapsacks[knapsack].Supply)));
        List<(int, long, IEnumerable<(int, long)>)> patterns = [];
        foreach (Load load in loads)
        {
            for (long left = load.Repeat; left > 0;)
            {
                long repeat = Math.Min(left, knapsacks[load.Kind].LeftOfNext);
                foreach ((int type, long count) in load.Contents)
                    repeat = Math.Min(repeat, Math.Max(1, bundles[type].LeftOfNext / count));
                List<(int, long)> contents = [];
                foreach ((int type, long count) in load.Contents)
                {
                    foreach ((int bundle, long copies) in bundles[type].Deal(count * repeat))
                        contents.AddRange(written.BundlesOfType[type][bundle].Select(item => (item, copies / repeat)));
                }

                patterns.Add((written.KnapsacksOfKind[load.Kind][knapsacks[load.Kind].Deal(repeat)[0].Member], repeat, contents));
                left -= repeat;
            }
        }

        return Selection.FromPatterns(patterns);
    }

    /// <summary>The loads of a solution of the problem.</summary>
    public List<Load> Project(Selection solution)
    {
        int?[] typeLedBy = new int?[Problem.Table.Count];
        foreach ((int type, int[][] bundles) in written.BundlesOfType.Index())
            Array.ForEach(bundles, bundle => typeLedBy[bundle[0]] = type);
        int[] kindOf = new int[Problem.Limits.Length];
        foreach ((int kind, int[] knapsacks) in written.KnapsacksOfKind.Index())
            Array.ForEach(knapsacks, knapsack => kindOf[knapsack] = kind);
        return [.. solution.Patterns.Select(pattern => new Load(kindOf[pattern.Knapsack], pattern.Repeat, [.. ContentsOf(pattern)]))];

        IEnumerable<(int, long)> ContentsOf(LoadPattern pattern) =>
            from pick in pattern.Picks
            where typeLedBy[pick.Item] is not null
            group pick.Count by typeLedBy[pick.Item]!.Value into counts
            select (counts.Key, counts.Sum());
    }

    /// <summary>Hands out the copies of some members, one member after the other.</summary>
    private sealed class Dealer(long[] copies)
    {
        private int next;

        public long LeftOfNext => copies[next];

        public List<(int Member, long Copies)> Deal(long wanted)
        {
            List<(int Member, long Copies)> dealt = new(1);
            while (wanted > 0)
            {
                long taken = Math.Min(wanted, copies[next]);
                dealt.Add((next, taken));
                wanted -= taken;
                copies[next] -= taken;
                if (copies[next] == 0)
                    next++;
            }

            return dealt;
        }
    }
}
