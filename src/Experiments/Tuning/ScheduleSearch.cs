namespace Satchel.Experiments;

/// <summary>
/// Finds schedules on a <see cref="ReplayTable"/>. At a price for the gap, the schedule of the least mean time plus price times mean gap
/// is a shortest path over the corners, found exactly in time linear in the grid and the phases. A range of prices gives the frontier
/// of time against gap. An aim may lie between two of its points, so a local search then moves corners from the nearest ones.
/// </summary>
internal sealed class ScheduleSearch(ReplayTable table, int mostPhases)
{
    /// <summary>A further phase must gain this share, or it is taken for chance.</summary>
    private const double LeastGainOfPhase = 0.01;

    /// <summary>The points on each side of an aim from which the local search starts.</summary>
    private const int Starts = 3;

    /// <summary>The furthest that one move shifts a corner.</summary>
    private const int Reach = 3;

    private readonly int times = table.Grid.Times.Length;
    private readonly int tolerances = table.Grid.Tolerances.Length;

    /// <summary>The seconds that a gap of 100% costs, from a tenth of the horizon to where only the gap counts.</summary>
    public double[] Prices => field ??= [.. Enumerable.Range(-6, 55).Select(step => table.Grid.Times[^1] * Math.Pow(10, step / 6.0))];

    /// <summary>For each price, the cheapest schedule of each number of phases.</summary>
    private Corner[][][] Cheapest => field ??= Array.ConvertAll(Prices, CheapestAt);

    /// <summary>The best schedule at each of the <see cref="Prices"/>.</summary>
    public IEnumerable<Corner[]> Frontier =>
        Prices.Zip(Cheapest, (price, schedules) => schedules.MinBy(corners => Cost(table.Of(corners), price))!);

    /// <summary>The best schedule for the aim, or the one that misses it by least.</summary>
    public Corner[] For(Aim aim)
    {
        Corner[]? best = null;
        for (int phases = 1; phases <= Cheapest[0].Length; phases++)
        {
            Corner[][] hull = [.. Cheapest.Select(schedules => schedules[phases - 1]).DistinctBy(table.Of)];
            Corner[] found = hull.GroupBy(corners => aim.IsMetBy(table.Of(corners)))
                .SelectMany(side => side.OrderBy(corners => aim.Rank(table.Of(corners))).Take(Starts))
                .Select(start => Polish(start, aim)).MinBy(corners => aim.Rank(table.Of(corners)))!;
            (double excess, double sought) = aim.Rank(table.Of(found));
            if (best is null || (excess, sought * (1 + LeastGainOfPhase)).CompareTo(aim.Rank(table.Of(best))) < 0)
                best = found;
        }

        return Lengthened(best!, aim);
    }

    /// <summary>The cheapest schedule of one phase, of two, and so on.</summary>
    internal Corner[][] CheapestAt(double price)
    {
        var paths = new Path?[times, tolerances];
        foreach (Corner corner in Corners())
            paths[corner.Time, corner.Tolerance] = new(Cost(table.Met(corner), price), corner, null);
        List<Corner[]> cheapest = [];
        for (int phases = 1; phases <= Math.Min(mostPhases, times); phases++)
        {
            paths = phases == 1 ? paths : Extend(paths, price);
            cheapest.Add(paths.OfType<Path>().MinBy(path => path.Cost + Cost(table.Left(path.Last), price))!.ToCorners());
        }

        return [.. cheapest];
    }

    private static double Cost(Replay means, double price) => means.Seconds + (price * means.Gap);

    private static Path? Cheaper(Path? best, Path? path, double saving) =>
        path is not null && (best is null || path.Cost - saving < best.Cost) ? path with { Cost = path.Cost - saving } : best;

    private IEnumerable<Corner> Corners() =>
        from time in Enumerable.Range(0, times) from tolerance in Enumerable.Range(0, tolerances) select new Corner(time, tolerance);

    /// <summary>Adds a phase: the tolerance rises at one time, and then time passes at that tolerance. Each is a running minimum.</summary>
    private Path?[,] Extend(Path?[,] paths, double price)
    {
        var raised = new Path?[times, tolerances];
        for (int time = 0; time < times; time++)
        {
            Path? best = null;
            for (int tolerance = 0; tolerance < tolerances; tolerance++)
            {
                double within = Cost(table.Within(new(time, tolerance)), price);
                raised[time, tolerance] = best is null ? null : best with { Cost = best.Cost + within };
                best = Cheaper(best, paths[time, tolerance], within);
            }
        }

        var longer = new Path?[times, tolerances];
        for (int tolerance = 0; tolerance < tolerances; tolerance++)
        {
            Path? best = null;
            for (int time = 0; time < times; time++)
            {
                double met = Cost(table.Met(new(time, tolerance)), price);
                longer[time, tolerance] = best is null ? null : new(best.Cost + met, new(time, tolerance), best);
                best = Cheaper(best, raised[time, tolerance], met);
            }
        }

        return longer;
    }

    /// <summary>Makes the best move of one corner, or of two by a step each, until none helps.</summary>
    private Corner[] Polish(Corner[] corners, Aim aim)
    {
        while (true)
        {
            Corner[] best = Moves(corners, Reach).Concat(Moves(corners, 1).SelectMany(moved => Moves(moved, 1)))
                .Prepend(corners).MinBy(moved => aim.Rank(table.Of(moved)))!;
            if (best == corners)
                return corners;
            corners = best;
        }
    }

    private IEnumerable<Corner[]> Moves(Corner[] corners, int reach) =>
        from phase in Enumerable.Range(0, corners.Length)
        let low = phase > 0 ? corners[phase - 1] : new(-1, -1)
        let high = phase + 1 < corners.Length ? corners[phase + 1] : new(times, tolerances)
        from time in Enumerable.Range(corners[phase].Time - reach, (2 * reach) + 1)
        from tolerance in Enumerable.Range(corners[phase].Tolerance - reach, (2 * reach) + 1)
        where time > low.Time && time < high.Time && tolerance > low.Tolerance && tolerance < high.Tolerance
        select (Corner[])[.. corners[..phase], new(time, tolerance), .. corners[(phase + 1)..]];

    /// <summary>Where no recorded run needs the rest of the horizon, another may, so the last phase gets it.</summary>
    private Corner[] Lengthened(Corner[] corners, Aim aim)
    {
        Corner[] longest = [.. corners[..^1], corners[^1] with { Time = times - 1 }];
        return aim.Rank(table.Of(longest)).CompareTo(aim.Rank(table.Of(corners))) <= 0 ? longest : corners;
    }

    /// <summary>A schedule so far, with the cost of the runs that have stopped in it.</summary>
    private sealed record Path(double Cost, Corner Last, Path? Before)
    {
        public Corner[] ToCorners() => [.. Before?.ToCorners() ?? [], Last];
    }
}
