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

    private const int Width = 480;
    private const int Height = 320;
    private const int MostPoints = 200;
    private const int LongestLabel = 48;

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
        int height = Height + (20 * (model.Series.Sum(series => series.Title.Length + 7) / 50));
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
        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            double decades = Math.Log10(Maximum / Minimum);
            double[] multiples = decades switch
            {
                < 0.8 => [1, 1.5, 2, 3, 5, 7],
                < 2.3 => [1, 2, 5],
                _ => [1],
            };
            int stride = (int)Math.Ceiling(decades / 6.5);
            majorTickValues =
            [
                .. Enumerable.Range(-9, 25).Where(power => power % stride == 0)
                    .SelectMany(power => multiples.Select(multiple => multiple * Math.Pow(10, power)))
                    .Where(tick => tick >= Minimum && tick <= Maximum),
            ];
            majorLabelValues = majorTickValues;
            minorTickValues = [];
        }
    }
}
