using System.Globalization;
using System.Xml.Linq;
using OxyPlot;
using OxyPlot.Axes;
using OxyPlot.Legends;
using OxyPlot.Series;

namespace Satchel.Experiments;

/// <summary>The look that all charts share. They have no background, and their colours read on light and dark ones.</summary>
internal static class Canvas
{
    public static readonly OxyColor Ink = OxyColor.Parse("#737C87");

    private const int Width = 420;
    private const int Height = 300;
    private const int MostPoints = 200;
    private const int LongestLabel = 40;

    private static readonly OxyColor[] Colours =
        [.. "#2F81F7 #E8710A #1A9E77 #C65BB4 #B89500 #E5484D #1BA3C6 #8B6FE8".Split(' ').Select(OxyColor.Parse)];

    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot];

    public static PlotModel New(Axis across, Axis up)
    {
        PlotModel model = new()
        {
            Culture = CultureInfo.InvariantCulture,
            DefaultFont = "Arial",
            DefaultFontSize = 14,
            TextColor = Ink,
            PlotAreaBorderColor = Ink,
            PlotAreaBorderThickness = new(1, 0, 0, 1),
            Padding = new(6, 10, 20, 6),
        };
        across.Position = AxisPosition.Bottom;
        up.Position = AxisPosition.Left;
        foreach (Axis axis in (Axis[])[across, up])
        {
            axis.TicklineColor = Ink;
            axis.MinorTickSize = 0;
            axis.MajorTickSize = 4;
            axis.AxisTitleDistance = 6;
            axis.MajorGridlineStyle = LineStyle.Solid;
            axis.MajorGridlineColor = OxyColor.FromAColor(45, Ink);
            axis.LabelFormatter ??= value => value.ToString("#,0.#########", CultureInfo.InvariantCulture);
            model.Axes.Add(axis);
        }

        model.Legends.Add(new Legend
        {
            LegendPlacement = LegendPlacement.Outside,
            LegendPosition = LegendPosition.BottomLeft,
            LegendOrientation = LegendOrientation.Horizontal,
            LegendFontSize = 14,
            LegendSymbolLength = 24,
            LegendItemSpacing = 16,
            LegendLineSpacing = 3,
            LegendPadding = 2,
        });
        return model;
    }

    /// <summary>A logarithmic axis over the values, with round ticks however narrow or wide their range is.</summary>
    public static Axis Logarithmic(string title, double least, double most) => new RoundLogAxis
    {
        Title = title,
        Minimum = least,
        Maximum = most,
    };

    public static Axis Percent(string title) => new LinearAxis { Title = title, Minimum = -2, Maximum = 102, MajorStep = 25 };

    /// <summary>A logarithmic axis for gaps in per cent. Its lowest tick stands for 0, and the function puts a gap on it.</summary>
    public static (Axis Axis, Func<double, double> Place) Gaps(string title, IEnumerable<double> gaps)
    {
        double[] percents = [.. gaps.Select(gap => 100 * gap)];
        double[] positive = [.. percents.Where(percent => percent > 0).DefaultIfEmpty(1)];
        double least = Math.Max(positive.Min(), positive.Max() * 1e-5);
        if (percents.All(percent => percent >= least))
            return (Logarithmic(title, least / 1.5, positive.Max() * 1.5), gap => 100 * gap);
        double floor = Math.Pow(10, Math.Ceiling(Math.Log10(least)) - 2);
        Axis axis = new RoundLogAxis
        {
            Title = title,
            Minimum = floor / 1.3,
            Maximum = positive.Max() * 1.5,
            FirstTick = floor,
            LabelFormatter = value => value < 1.5 * floor ? "0" : value.ToString("#,0.############", CultureInfo.InvariantCulture),
        };
        return (axis, gap => gap == 0 ? floor : Math.Max(100 * gap, 2 * floor));
    }

    /// <summary>One point, in the colour of that place. Without a title it has no entry in the legend.</summary>
    public static LineSeries Dot(string title, int place, DataPoint point)
    {
        LineSeries dot = Line(title, place, [point]);
        dot.LineStyle = LineStyle.None;
        dot.MarkerType = MarkerType.Circle + (place % 4);
        dot.MarkerSize = 5;
        dot.RenderInLegend = title != "";
        return dot;
    }

    /// <summary>A line in the colour and dashes of the solver at this place in the plan.</summary>
    public static LineSeries Line(string title, int place, IEnumerable<DataPoint> points)
    {
        // OxyPlot reads "_{" and "^{" as the start of a subscript or superscript.
        string label = Figures.OneLine(title.Length > LongestLabel ? $"{title[..LongestLabel]}..." : title).Replace("{", "\u200B{");
        LineSeries line = new()
        {
            Title = label,
            Color = Colours[place % Colours.Length],
            MarkerFill = Colours[place % Colours.Length],
            LineStyle = Dashes[place % Dashes.Length],
            StrokeThickness = 2,
            LineJoin = LineJoin.Round,
        };
        line.Points.AddRange(points);
        return line;
    }

    /// <summary>A staircase through the points, which goes on to the given end. A long one is thinned.</summary>
    public static IEnumerable<DataPoint> Steps(IReadOnlyList<DataPoint> points, double end)
    {
        int count = Math.Min(points.Count, MostPoints);
        DataPoint[] kept = [.. Enumerable.Range(0, count).Select(at => points[(int)(at * (points.Count - 1L) / Math.Max(1, count - 1))])];
        return kept.SelectMany((point, at) => (DataPoint[])[point, new(at + 1 < count ? kept[at + 1].X : end, point.Y)]);
    }

    public static Chart Draw(PlotModel model, string name, string title, string caption)
    {
        int letters = model.Series.Where(series => series.RenderInLegend).Sum(series => series.Title.Length + 7);
        int height = Height + (20 * (letters / 36));
        var svg = XElement.Parse(SvgExporter.ExportToString(model, Width, height, isDocument: false, new Ruler()));
        svg.SetAttributeValue("width", Width);
        svg.SetAttributeValue("height", height);
        svg.SetAttributeValue("viewBox", $"0 0 {Width} {height}");
        svg.SetAttributeValue("role", "img");
        svg.SetAttributeValue("aria-label", Figures.OneLine(title));

        // OxyPlot can measure only a font that it knows by name; these are as wide as it.
        foreach (XAttribute font in svg.Descendants().Attributes("font-family"))
            font.Value = "Arial, Helvetica, 'Liberation Sans', sans-serif";

        // The charts of a page share one space of ids.
        foreach (XAttribute attribute in svg.Descendants().Attributes().Where(attribute => attribute.Name.LocalName is "id" or "clip-path"))
            attribute.Value = attribute.Value.Replace("clipPath", $"{name}-clip", StringComparison.Ordinal);
        return new(name, title, caption, svg.ToString(SaveOptions.DisableFormatting));
    }

    /// <summary>OxyPlot measures text in points and draws SVG in pixels, which would cut legends short.</summary>
    private sealed class Ruler() : PdfRenderContext(Width, Height, OxyColors.Undefined)
    {
        public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
            base.MeasureText(text, fontFamily, fontSize * 1.4, fontWeight);
    }

    private sealed class RoundLogAxis : LogarithmicAxis
    {
        /// <summary>A power of ten that must have a tick, with only other powers above it.</summary>
        public double? FirstTick { get; init; }

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            double decades = Math.Log10(Maximum / Minimum);
            double[] multiples = decades switch
            {
                _ when FirstTick is not null => [1],
                < 0.8 => [1, 1.5, 2, 3, 5, 7],
                < 2.3 => [1, 2, 5],
                _ => [1],
            };
            int stride = (int)Math.Ceiling(decades / 5.5);
            int anchor = (int)Math.Round(Math.Log10(FirstTick ?? 1));
            majorTickValues =
            [
                .. Enumerable.Range(-18, 34).Where(power => (power - anchor) % stride == 0)
                    .SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power)))
                    .Where(tick => tick >= Minimum && tick <= Maximum),
            ];
            majorLabelValues = majorTickValues;
            minorTickValues = [];
        }
    }
}
