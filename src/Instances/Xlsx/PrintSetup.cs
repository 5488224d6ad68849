using System.IO.Compression;

namespace Satchel.Instances;

/// <summary>Makes the sheets of a written workbook print one page wide, for which the library has no setting.</summary>
internal static class PrintSetup
{
    /// <summary>A sheet of more bytes than this fills thousands of pages, and is not worth unpacking again.</summary>
    private const int LargestPrinted = 16 << 20;

    /// <summary>The width in digits that an upright page holds without shrinking much.</summary>
    private const int WidestUpright = 100;

    /// <param name="workbook">The workbook, which is changed in place.</param>
    /// <param name="widths">The width of each sheet in digits.</param>
    public static void Apply(MemoryStream workbook, IReadOnlyList<double> widths)
    {
        using ZipArchive archive = new(workbook, ZipArchiveMode.Update, leaveOpen: true);
        foreach ((int sheet, double width) in widths.Index())
        {
            if (archive.GetEntry($"xl/worksheets/sheet{sheet + 1}.xml") is not { Length: <= LargestPrinted } entry)
                continue;
            using Stream content = entry.Open();
            using StreamReader reader = new(content, leaveOpen: true);
            string xml = WithSetup(reader.ReadToEnd(), width > WidestUpright ? "landscape" : "portrait");
            content.SetLength(0);
            using StreamWriter writer = new(content, leaveOpen: true);
            writer.Write(xml);
        }
    }

    /// <summary>The properties are a sheet's first element. No sheet of ours has one that must follow the page's setup.</summary>
    private static string WithSetup(string xml, string orientation)
    {
        int first = xml.IndexOf('>', xml.IndexOf("<worksheet", StringComparison.Ordinal)) + 1;
        int last = xml.LastIndexOf("</worksheet>", StringComparison.Ordinal);
        return xml.Insert(last, $"<pageSetup orientation=\"{orientation}\" fitToHeight=\"0\"/>")
            .Insert(first, "<sheetPr><pageSetUpPr fitToPage=\"1\"/></sheetPr>");
    }
}
