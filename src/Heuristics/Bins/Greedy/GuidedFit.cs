namespace Satchel.Heuristics.Bins;

/// <summary>
/// Packs pieces of many sizes after the patterns of a <see cref="SizeGrid"/>. Each place in a pattern takes a piece near its point, and the
/// largest place then takes whatever fills the bin best. The patterns take turns, so that no size runs out early.
/// </summary>
internal sealed class GuidedFit(BinInstance instance, SizeGrid grid, ulong seed)
{
    private const int Rounds = 50;

    private readonly PieceStock stock = new(instance, instance.LeftBy([]));
    private ulong randomState = seed;

    /// <summary>Loads that leave a few pieces over. It takes time for each piece.</summary>
    /// <param name="patterns">Loads of the grid instance, within the supply.</param>
    public List<Load> Pack(IReadOnlyList<Load> patterns)
    {
        List<Load> loads = [];
        for (int round = 0; round < Rounds; round++)
        {
            foreach (Load pattern in patterns)
            {
                long bins = (pattern.Repeat * (round + 1) / Rounds) - (pattern.Repeat * round / Rounds);
                for (long bin = 0; bin < bins; bin++)
                    loads.Add(Fill(pattern));
            }
        }

        return loads.FindAll(load => load.Contents.Length > 0);
    }

    private Load Fill(Load pattern)
    {
        List<int> pieces = [];
        long room = instance.Kinds[pattern.Kind].Rooms[0];
        IEnumerable<int> places = pattern.Contents.OrderBy(line => line.Type)
            .SelectMany(line => Enumerable.Repeat(line.Type, (int)line.Count));
        foreach (int place in places.Skip(1))
        {
            double point = grid.Coarse.Types[place].Sizes[0] + Uniform() - Uniform();
            int type = Largest((long)Math.Min(point * grid.Step, room));
            TryTake(type < stock.End ? type : Largest((long)Math.Min((point + 2) * grid.Step, room)));
        }

        bool isOpen = true;
        while (isOpen)
            isOpen = TryTake(Largest(room));
        return new(pattern.Kind, 1, [.. pieces.CountBy(type => type).Select(line => (line.Key, (long)line.Value))]);

        bool TryTake(int type)
        {
            if (type == stock.End)
                return false;
            stock.Take([(type, 1)], 1);
            pieces.Add(type);
            room -= instance.Types[type].Sizes[0];
            return true;
        }
    }

    private double Uniform() => FastRandom.Next(ref randomState, 1 << 20) / (double)(1 << 20);

    private int Largest(long room)
    {
        int type = stock.From(stock.FirstThatMayFit([room]));
        while (type < stock.End && instance.Types[type].Sizes[0] > room)
            type = stock.From(type + 1);
        return type;
    }
}
