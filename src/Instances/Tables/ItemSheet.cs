namespace Satchel.Instances;

/// <summary>Reads a table of items: finds its columns, reads them, makes the problem, and says what was understood.</summary>
internal sealed partial class ItemSheet
{
    private readonly ReadOptions options;
    private readonly Table table;
    private readonly ColumnRoles roles;
    private readonly Capacities capacities;
    private readonly TableGoal goal;
    private readonly PairRows? pairs;
    private readonly decimal kerf;
    private readonly Dictionary<Role, int> columns = [];
    private readonly Dictionary<int, NumberColumn> numbers;
    private readonly TableFacts facts;
    private readonly Sentence[] sentences;

    private ItemSheet(Grid grid, ReadOptions asked)
    {
        options = asked;
        table = new(grid, KnowsHeader(options), options);
        if (options.StatesGoal && table.Header.Any(header => Headers.Words(header).Contains("capacity")))
            RefuseGuessedSheet("it has a column of capacities");
        roles = new(table, options, TableGoal.IsLeastCost(table, options));
        Capacities? stated = new WorkbookLimits(table, roles, options).Read();
        if (stated is null)
            options = options with { LimitsSheet = null };
        Capacities given = stated ?? (options.KnapsacksFile is { } path
            ? KnapsackTable.Read(path, table, roles, options)
            : Capacities.Of(options, table, roles));
        if (stated is null && options.Capacities.Count > 0)
            given = given.AsAsked();
        given = given.With(SumLimit.Of(options, table, roles, given.Limits.FirstOrDefault()?.Column));
        if (given is { Limits: [], File: not null })
            throw table.Error("The table of knapsacks gives no limit.");
        (int Knapsack, int Name)? pairColumns = PairRows.FindColumns(table, roles, given.Names, options.StatesGoal);
        facts = new(table, roles, given.Names, pairColumns?.Knapsack, options) { NameColumn = pairColumns?.Name ?? FindNames() };
        sentences = SentenceParser.ParseAll(facts);
        if (given.Limits is [])
            RequireSomeLimit();

        // The goal is found first, so that a rule on a column never changes which column is the value.
        goal = TableGoal.Of(roles, given, options, hasPairs: pairColumns is not null, FixedSums);
        given = WithSummedColumns(given);
        if (goal.Goal == Goal.Maximize && !options.PackAll && pairColumns is null && !given.NeedsKinds && !SpeaksOfKinds(given))
            given = given.OneByOne();
        FindColumns(given.Limits[0].Column, pairColumns);

        int[] resources = [.. given.Limits.Select(limit => limit.Column)];
        int[] amounts = goal.Column is { } worth ? [worth, .. resources] : resources;
        int[] inInches = [.. given.Limits.Where(PrefersInches).Select(limit => limit.Column)];
        numbers = table.ReadNumbers(amounts, ColumnOf(Role.Quantity), ColumnOf(Role.Name), inInches: inInches);
        if (roles.Find(Role.Depends) is { } depends
            && (roles.Find(Role.Depends, guesses: false) is not null || Dependencies.NamesItems(table, depends, ColumnOf(Role.Name))))
            columns[Role.Depends] = depends;

        if (pairColumns is var (knapsack, name))
        {
            given = NamedAsIn(knapsack, given);
            pairs = new(table, knapsack, name, given.Names);
        }

        facts.Read = numbers;
        capacities = given with
        {
            Limits = [.. given.Limits.Select(limit => UnitsOf(limit.Column).Align(limit))],
            Sums = [.. given.Sums.Select(sum => sum with { Limit = Aligned(sum) })],
        };
        kerf = UnitsOf(resources[0]).AlignKerf(options.Kerf ?? 0, options.KerfUnit);

        // A kerf is a fraction of an inch, which feet cannot hold exactly.
        bool PrefersInches(Capacities.Limit limit) =>
            limit.Unit == MixedNumbers.Inches || (limit.Unit == MixedNumbers.Feet && options.KerfUnit == MixedNumbers.Inches);
    }

    private char? DecimalMark => numbers.Values.Select(column => column.Mark).FirstOrDefault(mark => mark is not null);

    private bool FitsNowhere => capacities.Limits.Any(limit => numbers[limit.Column].Values.Min() > limit.Amounts.Max());

    private IEnumerable<int> Used => columns.Values.Concat(numbers.Keys).Concat(Choosers);

    /// <summary>Tells the headers that a table of items is expected to have: those of roles, and those that the options name.</summary>
    public static Func<string, bool> KnowsHeader(ReadOptions options)
    {
        IEnumerable<Knapsack> limits = options.Capacities.Concat(options.SheetCapacities?.Capacities ?? []);
        string?[] named = [.. options.Columns.Values, .. limits.Select(one => one.Name), .. options.Targets.Select(one => one.Resource)];
        HashSet<string> keys = [.. named.OfType<string>().Select(Headers.Key).Where(key => key.Length > 0)];
        return header => Headers.RoleOf(header) is not null || keys.Contains(Headers.Key(header));
    }

    /// <summary>Gives the problem, and the headers of the columns by which sentences choose items.</summary>
    public static (Problem Problem, string[] RuleHeaders) Read(Grid grid, string name, ReadOptions options)
    {
        ItemSheet sheet = new(grid, options);
        if (options.KnapsacksFile is not null && sheet.FitsNowhere)
            sheet.RefuseGuessedSheet("none of its rows fits any knapsack");
        sheet.RefuseHarmfulRounding();
        sheet.WarnOfIgnoredColumns();
        sheet.WarnOfLostNames();
        sheet.WarnOfLineTotals();
        Placement[] placements = sheet.TakePairs();
        ProblemBuilder parts = sheet.ItemsAndKnapsacks(placements);
        ItemConditions conditions = sheet.Conditions();
        Problem problem = sheet.WithRules(parts, conditions).Build(name);
        GoalOptions.RefuseIdleMinimum(problem, options);
        options.OnUnderstood?.Invoke(sheet.Describe(conditions, problem));
        if (sheet.capacities.Note is { } note)
            options.OnUnderstood?.Invoke(options.Word(note));
        sheet.Keep(problem);
        return (problem, [.. sheet.Choosers.Select(column => sheet.table.Header[column])]);
    }

    private int? ColumnOf(Role role) => columns.TryGetValue(role, out int column) ? column : null;

    private CapacityUnits UnitsOf(int column) =>
        new(table, numbers[column], ColumnOf(Role.Quantity) is { } quantity ? numbers[quantity].Values : null);

    private Capacities.Limit Aligned(SumLimit sum)
    {
        if (sum.Typed is not { } typed)
            return UnitsOf(sum.Column).Align(sum.Limit);
        RuleText source = new(typed.Text) { Option = sum.IsExact ? Hints.Exactly : Hints.AtLeast };
        return sum.Limit with { Amounts = [typed.In(facts.Numbers(sum.Column), source)] };
    }

    private void FindColumns(int weight, (int Knapsack, int Name)? pairColumns)
    {
        Set(Role.Weight, weight);
        Set(Role.Value, goal.Column);
        Set(Role.Name, pairColumns?.Name ?? roles.Find(Role.Name));
        Set(Role.Quantity, roles.Find(Role.Quantity));
        Set(Role.Group, GroupColumn());
        Set(Role.Required, roles.Find(Role.Required));
        Set(Role.Knapsack, pairColumns?.Knapsack);
        foreach (Role role in (Role[])[Role.Together, Role.Apart, Role.ApartFrom])
            Set(role, roles.FindRule(role, byHeader: options.StatesGoal));
        if (columns.ContainsKey(Role.ApartFrom))
            Set(Role.Class, roles.FindRule(Role.Class, byHeader: true));
        else if (roles.FindRule(Role.Class, byHeader: false) is not null)
            throw table.Error($"A column of classes needs one that says which stay apart: {Hints.Column("apart-from", "HEADER")}.");
        if (!columns.ContainsKey(Role.Name) && !columns.ContainsValue(0) && OpensWithNames())
            columns[Role.Name] = 0;
        if (pairColumns is not null && roles.IsCostByHeader(weight) && goal.Column is null)
            throw table.HeaderError($"Beside {table.Name(weight)}, a table of pairs needs the weight of each: a column such as 'Hours'.");

        void Set(Role role, int? column)
        {
            if (column is { } found)
                columns[role] = found;
        }
    }

    private int? FindNames() => roles.Find(Role.Name) ?? (OpensWithNames() ? 0 : null);

    /// <summary>Under a goal or a rule, a first column of text names the items if no header does.</summary>
    private bool OpensWithNames() => (options.StatesGoal || options.AddsRules) && !roles.IsChosen(Role.Name)
        && table.Header[0].Length > 0 && !table.HoldsNumbers(0);

    /// <summary>One capacity without a name is that of every knapsack that a table of pairs names.</summary>
    private Capacities NamedAsIn(int column, Capacities given)
    {
        if (given is { Names: [null], Supplies: null, Costs: null })
        {
            string?[] names = [.. table.ReadTexts(column).OfType<string>().Distinct(Accents.Comparer)];
            return given.Copying(new int[names.Length], names);
        }

        return given.Names.Contains(null)
            ? throw table.Error($"{table.Name(column)} names the knapsacks, so each needs a name, as in {Hints.CapacityOf("NAME")}.")
            : given;
    }

    private void WarnOfIgnoredColumns()
    {
        int[] ignored = [.. table.Columns.Except(Used)];
        IgnoredColumns.Warn(table, ignored, roles);
        goal.WarnOfLostCosts(table, ignored, roles, costsMatter: !options.PackAll || pairs is not null);
    }

    /// <summary>Takes the numbers of the pairs, and leaves the table with the first row of each item.</summary>
    private Placement[] TakePairs()
    {
        if (pairs is null)
            return [];
        foreach ((_, int column) in columns.Where(one => one.Key is not (Role.Name or Role.Knapsack or Role.Value or Role.Weight)))
            pairs.RequireSameForItem(column);
        foreach (int column in Choosers)
            pairs.RequireSameForItem(column);
        decimal[][] usage = [.. capacities.Limits.Select(limit => numbers[limit.Column].Values)];
        Placement[] placements = pairs.Placements(goal.Column is { } worth ? numbers[worth].Values : null, usage[0], usage[1..]);
        table.Remove(pairs.Further, numbers.Values);
        return placements;
    }

    /// <summary>Where one workbook holds both tables, the sheet of the knapsacks may have passed for that of the items.</summary>
    private void RefuseGuessedSheet(string sign)
    {
        if (options.SheetName is null && options.KnapsacksFile == table.Grid.File && table.Grid.SheetName is { } sheet)
        {
            throw table.Error($"Sheet '{sheet}' was taken for the items, but {sign}, so it may hold the knapsacks. "
                + $"Name the sheet of the items with {Hints.Sheet}.");
        }
    }

    private void RefuseHarmfulRounding()
    {
        decimal[]? quantities = ColumnOf(Role.Quantity) is { } quantity ? numbers[quantity].Values : null;
        long usual = ItemConditions.DefaultQuantity(options.Problem);
        foreach (Capacities.Limit limit in capacities.Limits)
        {
            NumberColumn column = numbers[limit.Column];
            if (column.Rounded is not { } rounded)
                continue;
            if (capacities.Sums.Any(sum => sum.Column == limit.Column) || Summed.Contains(limit.Column))
            {
                throw column.Error(rounded.FirstRow, $"{column.Quote(rounded.FirstRow)} has no exact decimal, so a sum of such numbers "
                    + "could miss its target. Write the column as decimals, or in a smaller unit.");
            }

            decimal[] sizes = kerf != 0 && limit.Column == columns[Role.Weight] ? [.. column.Values, kerf] : column.Values;
            decimal[] amounts = [.. limit.Amounts.Where(amount => amount != Knapsack.NoLimit)];
            if (rounded.MayOverfill(sizes, item => item < column.Values.Length ? quantities?[item] ?? usual : long.MaxValue, amounts))
            {
                throw column.Error(rounded.FirstRow, $"{column.Quote(rounded.FirstRow)} has no exact decimal, and rounding such numbers "
                    + "could overfill a knapsack here. Write the column and its capacity as decimals, or in a smaller unit.");
            }
        }
    }

    private void WarnOfLostNames()
    {
        if (ColumnOf(Role.Name) is { } names
            && table.Rows.FindIndex(row => table.Grid.Kind(row, names) is CellKind.Formula or CellKind.Error) is >= 0 and int item)
        {
            table.Warn(table.Rows[item], $"The name {table.Grid.Quote(table.Rows[item], names)} is an error, or a formula with no "
                + "saved result. It is kept as it stands, like any others.");
        }
    }

    /// <summary>A stock list often has a price and, as its "Value", the price times the quantity.</summary>
    private void WarnOfLineTotals()
    {
        if (ColumnOf(Role.Quantity) is not { } quantity)
            return;
        decimal[] copies = numbers[quantity].Values;
        IEnumerable<int> items = Enumerable.Range(0, copies.Length);
        foreach (NumberColumn total in numbers.Values.Where(column =>
            column.Index != quantity && items.Any(item => copies[item] > 1 && column.Values[item] != 0)))
        {
            foreach (int each in table.Columns.Except(numbers.Keys).Where(each => items.All(item => IsShare(each, total, item))).Take(1))
            {
                table.Tell(table.HeaderRow, $"{table.Name(total.Index)} is read as the amount of one copy, but it equals "
                    + $"{table.Name(each)} times {table.Name(quantity)}. If it is for all copies, use {table.Name(each)} in its place "
                    + $"({Hints.Column("ROLE", "HEADER")}).", isDoubt: true);
            }

            if (Headers.Words(total.Header).Contains("total"))
                table.Tell(table.HeaderRow, $"{table.Name(total.Index)} is read as the amount of one copy, not of all.", isDoubt: true);
        }

        bool IsShare(int each, NumberColumn total, int item)
        {
            var share = NumberText.Of(table.Grid.Text(table.Rows[item], each));
            decimal? wanted = copies[item] < 1 ? null : total.Values[item] / copies[item];
            return wanted is null || share.WithPoint == wanted || share.WithComma == wanted;
        }
    }

    private ProblemBuilder ItemsAndKnapsacks(Placement[] placements)
    {
        string?[]? names = ColumnOf(Role.Name) is { } column ? table.ReadTexts(column) : null;
        decimal[] worths = goal.Column is { } worth ? numbers[worth].Values : [.. table.Rows.Select(_ => goal.Each)];
        return new(null, ItemTable.Of(Collect(worths), Collect(numbers[columns[Role.Weight]].Values), names), Knapsacks())
        {
            Terms = new(goal.Goal, options.PackAll, kerf, placements),
            Rules = [.. capacities.Sums.Select(sum => sum.ToRule(ResourceName(sum.Column))), .. pairs?.Bars() ?? [], .. SharingRules()],
            WeightName = ResourceName(columns[Role.Weight]),
            Resources = [.. capacities.Limits.Skip(1)
                .Select(one => new Resource(ResourceName(one.Column), numbers[one.Column].Values, one.Amounts))],
        };
    }

    /// <summary>Where everything is packed and nothing else has a cost that the plan decides, the fewest knapsacks are wanted.</summary>
    private Knapsack[] Knapsacks()
    {
        if (!options.PackAll || capacities.Costs is not null)
            return capacities.Knapsacks;
        bool areBare = pairs is null && capacities.Supplies is null && (capacities.File is null || capacities.Names is [null]);
        bool areCounted = goal.Goal == Goal.Minimize && (pairs is null || goal.Column is null);
        return areBare || areCounted ? GoalOptions.Priced(capacities.Knapsacks, areBare) : capacities.Knapsacks;
    }

    private Rule[] SharingRules() =>
    [
        .. ColumnOf(Role.Together) is { } together ? SharingColumns.ByLabel(table, together, Rule.Together) : [],
        .. ColumnOf(Role.Apart) is { } apart ? SharingColumns.ByLabel(table, apart, Rule.Apart) : [],
        .. ColumnOf(Role.ApartFrom) is { } from ? SharingColumns.ApartFrom(table, from, ColumnOf(Role.Class), ColumnOf(Role.Name)) : [],
    ];

    private ItemConditions Conditions()
    {
        long[]? quantities = ColumnOf(Role.Quantity) is { } quantity ? ItemColumns.Quantities(table, numbers[quantity]) : null;
        long usual = ItemConditions.DefaultQuantity(options.Problem);
        return new(options.Problem)
        {
            Quantities = quantities,
            Groups = ColumnOf(Role.Group) is { } group ? ItemColumns.Groups(table, group, options.Problem == ProblemKind.Mckp) : [],
            Required = ColumnOf(Role.Required) is { } required
                ? ItemColumns.Required(table, required, item => quantities?[item] ?? usual)
                : [],
            Dependencies = ColumnOf(Role.Depends) is { } depends ? Dependencies.Read(table, depends, ColumnOf(Role.Name)) : [],
        };
    }

    /// <summary>The header without its unit, unless another column would then have the same name.</summary>
    private string ResourceName(int column)
    {
        string bare = Headers.Bare(table.Header[column]);
        bool isShared = capacities.Limits.Count(limit => Headers.Bare(table.Header[limit.Column]) == bare) > 1;
        return (isShared ? table.Header[column] : bare).ToLowerInvariant();
    }

    private static ColumnBuilder Collect(decimal[] values)
    {
        ColumnBuilder builder = new(values.Length);
        foreach (decimal value in values)
            builder.Add(value);
        return builder;
    }

    private void Keep(Problem problem) => new Sheet(table.Grid, table.Header, table.Rows)
    {
        DecimalMark = DecimalMark ?? (table.Grid.Delimiter == ';' ? ',' : '.'),
        Columns = columns,
        Pairs = pairs,
        ResourceColumns = [.. capacities.Limits.Skip(1).Select(limit => limit.Column)],
    }.KeepFor(problem, numbers.Values, keepsRows: options.KeepsColumns);
}
