using System.Numerics;

namespace Satchel.Heuristics.Wide;

/// <summary>
/// The LP solution of a <see cref="WideForm"/>, rounded down. Groups climb their upper hulls from the lightest option, the steepest step
/// first, until a step does not fit (Pisinger 1995, section 7.2).
/// </summary>
internal sealed class WideRelaxation
{
    private WideRelaxation(WideForm form)
    {
        Choices = new int[form.Groups.Count];
        Profit = form.Offset;
        Residual = form.Room;
        foreach (WideOption[] options in form.Groups)
        {
            Profit += options[0].Profit;
            Residual -= options[0].Weight;
        }
    }

    /// <summary>The option of each group. No other option of that group has a larger surplus at the <see cref="Slope"/>.</summary>
    public int[] Choices { get; }

    public BigInteger Profit { get; private set; }

    /// <summary>The room that the choices leave; negative when even the lightest do not fit.</summary>
    public BigInteger Residual { get; private set; }

    /// <summary>The slope of the step that did not fit.</summary>
    public WideSlope Slope { get; private set; } = WideSlope.Flat;

    /// <summary>No group may be empty. Null when the search stops first.</summary>
    public static WideRelaxation? Of(WideForm form, Pacer pacer)
    {
        var lp = new WideRelaxation(form);
        var hulls = new Stack<int>[form.Groups.Count];
        PriorityQueue<int, WideSlope> steps = new(WideSlope.SteepestFirst);
        for (int group = 0; group < hulls.Length; group++)
        {
            if (pacer.ShouldStop())
                return null;
            hulls[group] = Hull(form.Groups[group]);
            QueueNextStep(group);
        }

        while (steps.TryDequeue(out int group, out WideSlope? slope))
        {
            if (pacer.ShouldStop())
                return null;
            WideOption current = form.Groups[group][lp.Choices[group]];
            WideOption next = form.Groups[group][hulls[group].Peek()];
            if (next.Weight - current.Weight > lp.Residual)
            {
                lp.Slope = slope;
                break;
            }

            lp.Choices[group] = hulls[group].Pop();
            lp.Profit += next.Profit - current.Profit;
            lp.Residual -= next.Weight - current.Weight;
            QueueNextStep(group);
        }

        return lp;

        void QueueNextStep(int group)
        {
            WideOption[] options = form.Groups[group];
            if (hulls[group].TryPeek(out int next))
                steps.Enqueue(group, options[next].SlopeFrom(options[lp.Choices[group]]));
        }
    }

    /// <summary>The options on the upper hull after the first, with the lightest on top.</summary>
    private static Stack<int> Hull(WideOption[] options)
    {
        List<int> hull = [0];
        for (int option = 1; option < options.Length; option++)
        {
            while (hull.Count > 1 && !Slope(hull[^2], hull[^1]).IsSteeperThan(Slope(hull[^1], option)))
                hull.RemoveAt(hull.Count - 1);
            hull.Add(option);
        }

        return new(hull.Skip(1).Reverse());

        WideSlope Slope(int lighter, int heavier) => options[heavier].SlopeFrom(options[lighter]);
    }
}
