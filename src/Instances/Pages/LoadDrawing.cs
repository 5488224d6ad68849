using System.Text;
using static Satchel.Instances.HtmlPage;

namespace Satchel.Instances;

/// <summary>Draws each load as a bar for each resource, to scale, with a segment for each piece.</summary>
internal sealed class LoadDrawing(Handover handover, HtmlPage page)
{
    /// <summary>More segments than this in one bar could not be told apart.</summary>
    private const int MostSegments = 120;

    /// <summary>The most items that are named under a knapsack's bars.</summary>
    private const int MostListed = 200;

    private const int MostEmptyNamed = 50;

    /// <summary>The share of the page's width that a segment needs for each letter of its label.</summary>
    private const double WidthOfLetter = 0.0085;

    /// <summary>As many as page.css has.</summary>
    private const int Colours = 10;

    private readonly Problem problem = handover.Problem;
    private readonly Wording wording = handover.Wording;

    public void Write(PlanFigures figures, int mostLoads)
    {
        if (figures.HasOneKnapsack && !handover.IsCutList)
        {
            page.Element("h2", "Totals");
            page.Markup("<div class=\"load only\">");
            WriteBars(figures.Loads[0], hasLabels: true);
            page.Markup("</div>");
            return;
        }

        page.Element("h2", handover.IsCutList ? "Cuts" : "Loads");
        if (handover.IsCutList)
            WriteCuts(figures.Loads, mostLoads);
        else
            WriteLoads(figures.Loads, mostLoads);
        int undrawn = figures.Loads.Length - mostLoads;
        if (undrawn > 0)
            page.Element("p", $"{Figure.Count(undrawn).Text} more are not drawn. The plan as xlsx has them all.", "cut-short");
        int[] empty = [.. Enumerable.Range(0, problem.Knapsacks.Count).Where(one => figures.CopiesUsed[one] == 0)];
        if (empty.Length > 0)
            page.Markup($"<p>Not used: {Phrases.Listed(empty, MostEmptyNamed, one => Isolated(wording.Knapsack(one)))}.</p>");
    }

    private static string Segment(string kind, double share, string title = "", string label = "") =>
        $"<i class={kind} style=\"width:{Percent(share)}\"{(title.Length > 0 ? $" title=\"{Escaped(title)}\"" : "")}>{label}</i>";

    private void WriteLoads(KnapsackLoad[] loads, int most)
    {
        page.Markup("<div class=\"loads\">");
        foreach (KnapsackLoad load in loads.Take(most))
        {
            string each = load.Place.Repeat > 1 ? " each" : "";
            string worth = handover.HasValues ? $" · {Isolated(wording.ValueHeader)} {Escaped(wording.Value(load.Value))}" : "";
            page.Markup($"<article class=\"load\"><header><h3>{Isolated(wording.Knapsack(load.Place))}</h3>");
            page.Markup($"<span>{Phrases.Count(load.Pieces, "item")}{worth}{each}</span></header>");
            WriteBars(load, hasLabels: false);
            WriteContents(load, pick => Times(pick.Count) + Isolated(wording.Item(pick.Item)));
            page.Markup("</article>");
        }

        page.Markup("</div>");

        static string Times(long count) => count == 1 ? "" : $"{Figure.Count(count).Text} × ";
    }

    /// <summary>All stock is drawn to one scale.</summary>
    private void WriteCuts(KnapsackLoad[] loads, int most)
    {
        string kerf = handover.Kerf == 0 ? "" : $"<li><i class=kerf></i>kerf of {Escaped(wording.Amount(0, handover.Kerf))}";
        page.Markup($"<ul class=\"holds key\"><li><i class=c0></i>piece, with its {Isolated(wording.ResourceHeader(0))}{kerf}");
        page.Markup("<li><i class=offcut></i>offcut</ul>");
        double longest = loads.Select(load => (double)LengthOf(load, 0)).DefaultIfEmpty().Max();
        foreach ((int place, KnapsackLoad load) in loads.Take(most).Index())
        {
            string offcut = load.Offcut is { } left ? $" · offcut {wording.Amount(0, left)}" : "";
            string lost = handover.Kerf == 0 ? "" : $" · kerf {wording.Amount(0, load.KerfLoss)}";
            string stock = Isolated(handover.Stock(load).Text);
            page.Markup($"<article class=\"cut\"><header><h3><b>{Figure.Count(load.Place.Repeat).Text} ×</b> {stock}</h3>");
            page.Markup($"<span>Pattern {place + 1} · {Escaped(Filling(load, 0) + lost + offcut)}</span></header>");
            page.Markup(Bar(load, 0, longest > 0 ? (double)LengthOf(load, 0) / longest : 1, pick => SizeOf(pick, 0)));
            WriteContents(load, Piece);
            if (wording.Headings.Resources.Count > 1)
                WriteBars(load, hasLabels: false, firstResource: 1);
            page.Markup("</article>");
        }

        string Piece(Pick pick) =>
            $"{Figure.Count(pick.Count).Text} × {Isolated(wording.Item(pick.Item))} <span>({Escaped(SizeOf(pick, 0))})</span>";
    }

    private void WriteBars(KnapsackLoad load, bool hasLabels, int firstResource = 0)
    {
        page.Markup("<div class=\"gauges\">");
        foreach (int resource in handover.Resources.Skip(firstResource))
        {
            // Among several knapsacks, a bar with no limit to end at would look like a full one.
            bool isDrawn = hasLabels || load.Capacity(resource) is not null;
            string bar = isDrawn ? Bar(load, resource, 1, hasLabels ? pick => wording.Item(pick.Item) : null) : "<div></div>";
            string figures = Escaped(Filling(load, resource)) + (hasLabels ? $" <small>{Escaped(Margin(load, resource))}</small>" : "");
            page.Markup($"<span>{Isolated(wording.ResourceHeader(resource))}</span>{bar}<span class=n>{figures}</span>");
        }

        page.Markup("</div>");
    }

    private void WriteContents(KnapsackLoad load, Func<Pick, string> markupOf)
    {
        IEnumerable<string> listed =
            load.Picks.Take(MostListed).Select((pick, at) => $"<li><i class={ColourOf(pick, at)}></i>{markupOf(pick)}");
        string rest = load.Picks.Count > MostListed ? $"<li>and {Figure.Count(load.Picks.Count - MostListed).Text} more" : "";
        page.Markup($"<ul class=\"holds\">{string.Concat(listed)}{rest}</ul>");
    }

    private string Filling(KnapsackLoad load, int resource) => load.Capacity(resource) is { } capacity
        ? $"{wording.Amount(resource, load.Used(resource))} of {wording.Amount(resource, capacity)}"
        : wording.Amount(resource, load.Used(resource));

    /// <summary>The room that is left, and any target that a rule sets for the whole plan.</summary>
    private string Margin(KnapsackLoad load, int resource)
    {
        List<string> parts = load.Left(resource) is { } left ? [$"{wording.Amount(resource, left)} left"] : [];
        foreach (SumRule sum in (problem as GeneralKnapsackProblem)?.Rules.OfType<SumRule>() ?? [])
        {
            if (sum.Items is not null || wording.ResourceNamed(sum.Resource) != resource)
                continue;
            if (sum.Least is not null)
                parts.Add($"{(sum.Least == sum.Most ? "exactly" : "at least")} {wording.Amount(resource, sum.Least)} wanted");
            if (sum.Most is not null && sum.Least != sum.Most)
                parts.Add($"at most {wording.Amount(resource, sum.Most)} wanted");
        }

        return parts.Count == 0 ? Wording.NoLimit : string.Join(", ", parts);
    }

    private string SizeOf(Pick pick, int resource) => wording.Amount(resource, KnapsackLoad.UsageOf(problem, pick, resource));

    /// <summary>A piece has one colour in all patterns. In any other load, neighbours differ.</summary>
    private string ColourOf(Pick pick, int place) => $"c{(handover.IsCutList ? pick.Item : place) % Colours}";

    /// <summary>What the whole bar stands for: the capacity, or with no limit the load.</summary>
    private static decimal LengthOf(KnapsackLoad load, int resource) =>
        load.Capacity(resource) ?? (load.Used(resource) + (resource == 0 ? load.KerfLoss : 0));

    /// <param name="load">The load.</param>
    /// <param name="resource">The resource.</param>
    /// <param name="width">The bar's share of the width that it has.</param>
    /// <param name="labelOf">The text on a piece that is wide enough; null for none.</param>
    private string Bar(KnapsackLoad load, int resource, double width, Func<Pick, string>? labelOf)
    {
        double length = (double)LengthOf(load, resource);
        if (length <= 0)
            return "<div class=\"bar\"></div>";
        double kerf = resource == 0 ? (double)handover.Kerf / length : 0;
        StringBuilder bar = new(width < 1 ? $"<div class=\"bar\" style=\"width:{Percent(width)}\">" : "<div class=\"bar\">");

        // A negative piece has no length, so only the sum can be drawn.
        if (load.Picks.Count > MostSegments || load.Picks.Any(pick => KnapsackLoad.UsageOf(problem, pick, resource) < 0))
        {
            double filled = ((double)load.Used(resource) / length) + (kerf * (double)(load.Pieces - 1));
            return $"{bar}{Segment("all", Math.Clamp(filled, 0, 1))}</div>";
        }

        bool drawsEachCopy = load.Pieces <= MostSegments;
        bool isFirst = true;
        foreach ((int place, Pick pick) in load.Picks.Index())
        {
            long together = drawsEachCopy ? 1 : pick.Count;
            double share = ((double)KnapsackLoad.UsageOf(problem, pick, resource) / length * together) + (kerf * (together - 1));
            string times = together == 1 ? "" : $"{Figure.Count(together).Text} × ";
            string label = labelOf is null ? "" : times + labelOf(pick);
            string shown = label.Length * WidthOfLetter <= share * width && label.Length > 0 ? $"<span>{Isolated(label)}</span>" : "";
            string title = $"{times}{wording.Item(pick.Item)}: {SizeOf(pick, resource)}";
            string piece = Segment(ColourOf(pick, place), share, title, shown);
            for (long drawn = 0; drawn < pick.Count; drawn += together)
            {
                bar.Append(kerf > 0 && !isFirst ? Segment("kerf", kerf) : "").Append(share > 0 ? piece : "");
                isFirst = false;
            }
        }

        return bar.Append("</div>").ToString();
    }
}
