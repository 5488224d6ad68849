namespace Satchel.Instances;

/// <summary>Finds the sheets that hold the items, the limits, the rules and the settings, in one opening of a workbook.</summary>
/// <remarks>
/// A workbook with a sheet of rules or settings was made for Satchel, so what is unclear in it is an error. Any other may have sheets
/// with such names by chance. There the caller's options decide, and a sheet that is passed over gets a warning.
/// </remarks>
internal sealed class WorkbookSheets : SheetChoice
{
    private readonly Source source;

    /// <summary>The opening rows of each sheet that holds anything and has no part yet.</summary>
    private readonly List<Grid> open = [];
    private readonly List<string> further = [];

    public WorkbookSheets(Source source, ReadOptions options)
        : base(source, options.SheetName, ItemSheet.KnowsHeader(options), text => options.OnWarning?.Invoke(options.Word(text)), null)
    {
        this.source = source;
        Options = options;
    }

    /// <summary>The caller's options, with what the workbook adds to them.</summary>
    public ReadOptions Options { get; private set; }

    public SettingsSheet? Settings { get; private set; }

    /// <summary>The names of the sheets that were read beside that of the items.</summary>
    public IReadOnlyList<string> Further => further;

    private bool GivesLimits => Options.Capacities.Count > 0 || Options.KnapsacksFile is not null || Options.Targets.Any();

    /// <summary>A capacity without a name stands for all of a file's, unless the workbook was made for Satchel.</summary>
    private bool ReplacesAllLimits => !Options.IsPlannersWorkbook && Options.Capacities.Any(capacity => capacity.Name is null);

    /// <summary>Reads all the sheets that have a part, and gives that of the items.</summary>
    public override Grid Read(string[] names, Func<int, int, Grid> read)
    {
        Grid[] openings = names.Length < 2 ? [] : [.. names.Select((_, sheet) => read(sheet, GridFile.OpeningRows))];
        open.AddRange(openings.Where(sheet => sheet.Count > 0));
        if (open.Count < 2)
            return base.Read(names, read);
        Grid? items = Options.SheetName is { } wanted ? Named(wanted) : null;
        DropSheetsOfPlan();
        ReadRulesAndSettings(Whole);
        items ??= Settings?.ItemsSheet is { } stated ? Named(stated) : null;
        bool isNamed = items is not null;
        Grid? limits = Settings?.LimitsSheet is { Length: > 0 } own ? Named(own) : null;
        items ??= ChooseItems();
        open.Remove(items);
        if (Options.IsPlannersWorkbook && Options.KnapsacksFile == source.Name)
            Options = Options with { KnapsacksFile = null };
        if (Options.KnapsacksFile is null && (limits ?? ChooseLimits()) is { } chosen)
            Options = Options with { LimitsSheet = Whole(chosen) };
        else if (limits is not null)
            open.Add(limits);
        TellOfOthers(items, isNamed);
        return ReadWhole(Array.IndexOf(openings, items), read);

        Grid Named(string name)
        {
            Grid sheet = openings[Find(names, name.Trim())];
            open.Remove(sheet);
            return sheet;
        }

        Grid Whole(Grid sheet)
        {
            open.Remove(sheet);
            further.Add(sheet.SheetName!);
            return ReadWhole(Array.IndexOf(openings, sheet), read);
        }
    }

    /// <summary>The first sheet of a written plan repeats the items, and the others only report.</summary>
    private void DropSheetsOfPlan()
    {
        if (open is [Grid first, ..] && first.Row(0).Any(cell => cell.Text is "taken" or "taken 2"))
            open.RemoveAll(sheet => sheet != first && SheetNames.FollowsPlan(sheet.SheetName!));
    }

    private void ReadRulesAndSettings(Func<Grid, Grid> whole)
    {
        Grid[] rules = [.. open.Where(sheet => SheetNames.IsRules(sheet.SheetName!) && RulesSheet.Resembles(sheet))];
        Grid? settings = open.Find(sheet => SheetNames.IsSettings(sheet.SheetName!) && SettingsSheet.Resembles(sheet));
        bool hasOwnLimits = !GivesLimits && open.Count > 2 && open.Exists(sheet => SheetNames.SignOf(sheet) == LimitSign.Name);
        if (rules is [] && settings is null && !hasOwnLimits)
            return;

        // Here a sheet with such a name is meant as one, whatever it holds. "Constraints" may also be a table of limits.
        bool IsRules(Grid sheet) => SheetNames.IsRules(sheet.SheetName!) && SheetNames.SignOf(sheet) != LimitSign.Name;
        rules = [.. open.Where(sheet => rules.Contains(sheet) || IsRules(sheet))];
        settings ??= open.Find(sheet => Accents.Same(sheet.SheetName!.Trim(), "Settings"));
        if (settings is not null)
        {
            Settings = new(whole(settings), Options);
            Options = Settings.Under(Options);
        }

        RuleText[] sentences = [.. rules.SelectMany(sheet => RulesSheet.Read(whole(sheet), Options))];
        Options = Options with { SheetRules = sentences, IsPlannersWorkbook = further.Count > 0 };
        if (Options.IsPlannersWorkbook)
            open.RemoveAll(sheet => SheetNames.IsHelp(sheet.SheetName!));
    }

    private Grid ChooseItems()
    {
        if (open.Count <= 1)
            return open.FirstOrDefault() ?? throw Error("The workbook has no sheet of items.");
        Func<string, bool> knows = ItemSheet.KnowsHeader(Options);
        Grid? byHeaders = Suited([.. open], knows) is [Grid only] ? only : null;
        if (byHeaders is not null && GivesLimits && !Options.IsPlannersWorkbook)
            return byHeaders;
        Grid? byName = open.Find(sheet => SheetNames.IsItems(sheet.SheetName!));
        Grid[] tables = [.. open.Where(sheet => GridFile.FindHeader(sheet, knows).Known >= 2 || HoldsRowsOfNumbers(sheet))];
        LimitSign weakest = tables.Select(SignAgainstItems).DefaultIfEmpty().Min();
        Grid[] likeliest = Array.FindAll(tables, sheet => SignAgainstItems(sheet) == weakest);
        if (byHeaders is not null && likeliest.Contains(byHeaders) && (byName is null || !Options.IsPlannersWorkbook))
            return byHeaders;
        bool isSingledOut = likeliest.Length == 1 && (Options.IsPlannersWorkbook || tables.Length > 1);
        Grid[] found = isSingledOut ? likeliest : Suited(likeliest, knows);
        return byName ?? (found is [Grid one] ? one : throw Error(
            $"Several sheets hold data: {Listed(open)}. Choose one with {Hints.AnySheet}, or name the sheet of the items 'Items'."));

        static bool HoldsRowsOfNumbers(Grid sheet) => Enumerable.Range(1, sheet.Count - 1).Any(row => SheetNames.HasNumber(sheet, row));
    }

    /// <summary>A sheet called "Budget" or "Stock" holds items if it has their values and weights.</summary>
    private LimitSign SignAgainstItems(Grid sheet)
    {
        LimitSign sign = SheetNames.SignOf(sheet);
        GridCell[] header = sheet.Row(GridFile.FindHeader(sheet, ItemSheet.KnowsHeader(Options)).Row);
        bool Has(Role role) => header.Any(cell => Headers.RoleOf(cell.Text) == role || UsualHeaders.Suggests(cell.Text, role));

        // Stock that is cut up has a price and a length too.
        bool isFirm = sign == LimitSign.Name || (sign == LimitSign.Noun && Options.PackAll);
        return !isFirm && Has(Role.Value) && Has(Role.Weight) ? LimitSign.None : sign;
    }

    private Grid? ChooseLimits()
    {
        if (Settings?.LimitsSheet is "" || ReplacesAllLimits)
            return null;
        bool mayBeChance = !Options.IsPlannersWorkbook && GivesLimits;
        LimitSign least = LimitSign.Header;
        if (mayBeChance)
            least = Options is { SheetName: null, Capacities.Count: > 0 } ? LimitSign.Noun : LimitSign.Name;
        LimitSign strongest = open.Select(SignAgainstItems).Append(least).Max();
        Grid[] found = [.. open.Where(sheet => SignAgainstItems(sheet) == strongest)];
        if (found.Length > 1 && Options.IsPlannersWorkbook)
        {
            throw Error($"Several sheets seem to hold the knapsacks or limits: {Listed(found)}. Only one is read, so name it in the "
                + "setting 'Limits sheet'. A limit on a total can be a rule.");
        }

        return found is [Grid only] ? only : null;
    }

    private void TellOfOthers(Grid items, bool isNamed)
    {
        if (!isNamed && further.Count == 0 && open.Count > 0)
        {
            Warn($"Of the sheets {Listed([items, .. open])}, only '{items.SheetName}' has known headers, so it is read. "
                + $"{Hints.Sheet} chooses another.", isDoubt: false);
        }

        foreach (Grid sheet in open)
        {
            if (DoubtOf(sheet) is { } doubt)
                Warn($"Sheet '{sheet.SheetName}' {doubt}", isDoubt: true);
            else if (!isNamed && further.Count > 0 && Options.KnapsacksFile != source.Name && !SheetNames.IsHelp(sheet.SheetName!))
                Warn($"Sheet '{sheet.SheetName}' is not read.", isDoubt: false);
        }
    }

    private HintedText? DoubtOf(Grid sheet)
    {
        const string Unread = "but is not read, so the plan may go against it.";
        string name = sheet.SheetName!;
        bool mayBeLimits = SheetNames.SignOf(sheet) != LimitSign.None || SheetNames.MentionsLimits(name);
        if (mayBeLimits && Options.KnapsacksFile == source.Name)
            return null;
        if (RulesSheet.IsMostlySentences(sheet) || (SheetNames.MentionsRules(name) && !mayBeLimits))
            return $"looks like rules, {Unread} Rules are sentences such as \"at most 3 per Team\", in a sheet named Rules.";
        if (SheetNames.MentionsSettings(name))
            return $"looks like settings, {Unread} Settings are rows such as \"Goal | minimize\", in a sheet named Settings.";
        if (!mayBeLimits || Settings?.LimitsSheet is "")
            return null;
        if (Options.KnapsacksFile is not null)
            return $"looks like limits, but {Hints.KnapsacksFile} is read in its place.";
        if (ReplacesAllLimits)
            return $"looks like limits, {Unread} To replace one of them and keep the others, name it: {Hints.CapacityOf("NAME")}.";
        return $"looks like limits, {Unread} One sheet of limits is read: name it Limits.";
    }

    private void Warn(HintedText text, bool isDoubt) =>
        Options.ListenerFor(isDoubt)?.Invoke(Options.Word($"{source.Name}: {text}"));

    private static string Listed(IEnumerable<Grid> sheets) => string.Join(", ", sheets.Select(sheet => $"'{sheet.SheetName}'"));
}
