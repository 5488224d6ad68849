using static Satchel.Instances.HtmlPage;

namespace Satchel.Instances;

/// <summary>
/// The objective against the capacity. It is drawn in steps, since a plan holds until the next point and nothing is known of better ones
/// between. Places are percentages, so the chart takes any width while its text keeps its size.
/// </summary>
internal sealed class SweepChart
{
    private const int ValueTicks = 5;
    private const int CapacityTicks = 3;

    /// <summary>With more points than this, the marks of the proved ones would hide the line.</summary>
    private const int MostMarked = 60;

    private readonly SweepTables sweep;
    private readonly HtmlPage page;
    private readonly SweepStep[] steps;
    private readonly Axis across;
    private readonly Axis up;

    /// <summary>At least one point must have a plan.</summary>
    public SweepChart(SweepTables sweep, HtmlPage page)
    {
        this.sweep = sweep;
        this.page = page;
        steps = [.. sweep.Steps.OrderBy(step => step.Capacity)];
        decimal[] values = [.. steps.SelectMany(step => new[] { step.Result.Objective, step.Result.Bound }).OfType<decimal>()];
        across = new(steps[0].Capacity, steps[^1].Capacity, CapacityTicks, isWidened: false);
        up = new(values.Min(), values.Max(), ValueTicks, isWidened: true);
    }

    public void Write()
    {
        string title = $"{sweep.Wording.ObjectiveHeader} against {sweep.CapacityHeader}";
        int margin = up.Ticks.Max(tick => sweep.Values.Readable(tick).Length) + 1;
        page.Markup($"<figure class=\"chart\"><p>{Isolated(sweep.Wording.ObjectiveHeader)}</p><div style=\"margin-left:{margin}ch\">");
        page.Markup($"<svg width=\"100%\" height=\"100%\" role=\"img\" aria-label=\"{Escaped(title)}\">");
        WriteAxes();
        WriteSteps();
        foreach (SweepStep step in steps)
            WritePoint(step);
        page.Markup($"</svg></div><figcaption>{Isolated(sweep.CapacityHeader)}</figcaption>");
        WriteKey();
        page.Markup("</figure>");
    }

    private string X(decimal capacity) => Percent(across.ShareOf(capacity));

    private string Y(decimal value) => Percent(1 - up.ShareOf(value));

    private void Line(string kind, string fromX, string fromY, string toX, string toY) =>
        page.Markup($"<line class=\"{kind}\" x1=\"{fromX}\" y1=\"{fromY}\" x2=\"{toX}\" y2=\"{toY}\"/>");

    private void WriteAxes()
    {
        foreach (decimal tick in up.Ticks)
        {
            Line("grid", "0%", Y(tick), "100%", Y(tick));
            page.Markup($"<text x=\"-8\" y=\"{Y(tick)}\" dy=\"4\" text-anchor=\"end\">{Escaped(sweep.Values.Readable(tick))}</text>");
        }

        foreach (decimal tick in across.Ticks)
        {
            string anchor = across.ShareOf(tick) > 0.9 ? "end" : "middle";
            string label = Escaped(sweep.Capacities.Readable(tick));
            Line("grid", X(tick), "0%", X(tick), "100%");
            page.Markup($"<text x=\"{X(tick)}\" y=\"100%\" dy=\"22\" text-anchor=\"{anchor}\">{label}</text>");
        }
    }

    private void WriteSteps()
    {
        SweepStep[] solved = Array.FindAll(steps, step => step.Result.Objective is not null);
        foreach ((SweepStep from, SweepStep to) in solved.Zip(solved.Skip(1)))
        {
            decimal before = from.Result.Objective!.Value;
            decimal after = to.Result.Objective!.Value;
            Line("step", X(from.Capacity), Y(before), X(to.Capacity), Y(before));
            if (before != after)
                Line("step", X(to.Capacity), Y(before), X(to.Capacity), Y(after));
        }
    }

    private void WritePoint(SweepStep step)
    {
        Result result = step.Result;
        string x = X(step.Capacity);
        string worth = result.Objective is null ? "" : $"{sweep.Wording.Value(result.Objective)}, ";
        string title = $"<title>{Escaped($"{sweep.Capacities.Readable(step.Capacity)}: {worth}{ProofText.Status(result)}")}</title>";
        if (step.IsOpen && result.Bound is { } bound)
        {
            Line("range", x, Y(result.Objective ?? bound), x, Y(bound));
            page.Markup($"<text class=\"bound\" x=\"{x}\" y=\"{Y(bound)}\">–</text>");
        }

        if (result.Objective is not { } objective)
        {
            string mark = result.Status == SolveStatus.Infeasible ? "×" : "?";
            page.Markup($"<text class=\"none\" x=\"{x}\" y=\"100%\">{mark}{title}</text>");
        }
        else if (result.Bound != objective || steps.Length <= MostMarked)
        {
            string kind = result.Bound == objective ? "sure" : "open";
            page.Markup($"<circle class=\"{kind}\" cx=\"{x}\" cy=\"{Y(objective)}\" r=\"4\">{title}</circle>");
        }
    }

    private void WriteKey()
    {
        page.Markup("<ul class=\"holds key\">");
        Add("<b class=sure>●</b> proved best", step => step.Result.Objective is not null && step.Result.Bound == step.Result.Objective);
        Add("<b class=open>○</b> best found", step => step.Result.Objective is not null && step.Result.Bound != step.Result.Objective);
        Add("<b class=bound>–</b> bound", step => step.IsOpen);
        Add("<b class=none>×</b> infeasible", step => step.Result.Status == SolveStatus.Infeasible);
        Add("<b class=none>?</b> no plan", step => step.Result is { Objective: null, Status: not SolveStatus.Infeasible });
        page.Markup("</ul>");

        void Add(string markup, Predicate<SweepStep> applies)
        {
            if (Array.Exists(steps, applies))
                page.Markup($"<li>{markup}");
        }
    }
}
