namespace Satchel.Instances;

/// <summary>Reads a table of items: finds its columns, reads them, makes the problem, and says what was understood.</summary>
internal sealed class ItemSheet
{
    private readonly ReadOptions options;
    private readonly Table table;
    private readonly ColumnRoles roles;
    private readonly Capacities capacities;
    private readonly Dictionary<Role, int> columns = [];
    private readonly Dictionary<int, NumberColumn> numbers;

    private ItemSheet(Source source, ReadOptions options)
    {
        this.options = options;
        string[] named = [.. options.Columns.Values.Concat(options.Capacities.Select(one => one.Name)).OfType<string>()];
        HashSet<string> keys = [.. named.Select(Headers.Key).Where(key => key.Length > 0)];
        table = new(source, options.SheetName, header => Headers.RoleOf(header) is not null
            || keys.Contains(Headers.Key(header)), options);
        roles = new(table, options.Columns, options.Problem);
        capacities = options.KnapsacksFile is { } path
            ? KnapsackTable.Read(path, table, roles, options)
            : Capacities.Of(options, table, roles);

        int[] resources = [.. capacities.Limits.Select(limit => limit.Column)];
        columns[Role.Weight] = resources[0];
        columns[Role.Value] = options.Problem == ProblemKind.Ssp
            ? roles.Find(Role.Value, guesses: false) ?? resources[0]
            : roles.Require(Role.Value, resources);
        foreach (Role role in (Role[])[Role.Name, Role.Quantity, Role.Group, Role.Required])
        {
            if ((role == Role.Group && options.Problem == ProblemKind.Mckp ? roles.Require(role) : roles.Find(role)) is { } column)
                columns[role] = column;
        }

        int[] inInches = [.. capacities.Limits.Where(limit => limit.Unit == MixedNumbers.Inches).Select(limit => limit.Column)];
        numbers = table.ReadNumbers([columns[Role.Value], .. resources], ColumnOf(Role.Quantity), ColumnOf(Role.Name), inInches: inInches);
        if (roles.Find(Role.Depends) is { } depends
            && (roles.Find(Role.Depends, guesses: false) is not null || Dependencies.NamesItems(table, depends, ColumnOf(Role.Name))))
            columns[Role.Depends] = depends;

        decimal[]? quantities = ColumnOf(Role.Quantity) is { } quantity ? numbers[quantity].Values : null;
        capacities = capacities with
        {
            Limits = [.. capacities.Limits.Select(limit => new CapacityUnits(table, numbers[limit.Column], quantities).Align(limit))],
        };
    }

    private char? DecimalMark => numbers.Values.Select(column => column.Mark).FirstOrDefault(mark => mark is not null);

    private IEnumerable<int> Used => columns.Values.Concat(numbers.Keys);

    public static Problem Read(Source source, ReadOptions options)
    {
        ItemSheet sheet = new(source, options);
        sheet.RefuseSwappedSheets();
        sheet.RefuseHarmfulRounding();
        IgnoredColumns.Warn(sheet.table, sheet.table.Columns.Except(sheet.Used), sheet.roles);
        sheet.WarnOfLostNames();
        sheet.WarnOfLineTotals();
        ProblemBuilder parts = sheet.ItemsAndKnapsacks();
        ItemConditions conditions = sheet.Conditions();
        Problem problem = conditions.AddTo(parts).Build(source.Stem);
        options.OnUnderstood?.Invoke(sheet.Describe(conditions, problem));
        if (sheet.capacities.Note is { } note)
            options.OnUnderstood?.Invoke(options.Word(note));
        if (options.KeepsColumns)
            sheet.Keep(problem);
        return problem;
    }

    private int? ColumnOf(Role role) => columns.TryGetValue(role, out int column) ? column : null;

    /// <summary>Where one workbook holds both tables, the sheet of the knapsacks may have passed for that of the items.</summary>
    private void RefuseSwappedSheets()
    {
        if (options.SheetName is not null || options.KnapsacksFile != table.Grid.File || table.Grid.SheetName is not { } sheet)
            return;
        if (capacities.Limits.Any(limit => numbers[limit.Column].Values.Min() > limit.Amounts.Max()))
        {
            throw table.Error($"Sheet '{sheet}' was taken for the items, but none of its rows fits any knapsack, so it may hold the "
                + $"knapsacks. Name the sheet of the items with {Hints.Sheet}.");
        }
    }

    private void RefuseHarmfulRounding()
    {
        decimal[]? quantities = ColumnOf(Role.Quantity) is { } quantity ? numbers[quantity].Values : null;
        long usual = ItemConditions.DefaultQuantity(options.Problem);
        foreach (Capacities.Limit limit in capacities.Limits)
        {
            NumberColumn column = numbers[limit.Column];
            if (column.Rounded is { } rounded && rounded.MayOverfill(column.Values, item => quantities?[item] ?? usual, limit.Amounts))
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

    private ProblemBuilder ItemsAndKnapsacks()
    {
        string?[]? names = ColumnOf(Role.Name) is { } column ? table.ReadTexts(column) : null;
        return new(null, ItemTable.Of(Collect(Role.Value), Collect(Role.Weight), names), capacities.Knapsacks)
        {
            WeightName = ResourceName(columns[Role.Weight]),
            Resources = [.. capacities.Limits.Skip(1)
                .Select(one => new Resource(ResourceName(one.Column), numbers[one.Column].Values, one.Amounts))],
        };
    }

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

    private ColumnBuilder Collect(Role role)
    {
        ColumnBuilder builder = new(table.Rows.Count);
        foreach (decimal value in numbers[columns[role]].Values)
            builder.Add(value);
        return builder;
    }

    private void Keep(Problem problem) => new Sheet(table.Grid, table.Header, table.Rows)
    {
        DecimalMark = DecimalMark ?? (table.Grid.Delimiter == ';' ? ',' : '.'),
        Columns = columns,
        ResourceColumns = [.. capacities.Limits.Skip(1).Select(limit => limit.Column)],
    }.KeepFor(problem);

    private string Describe(ItemConditions conditions, Problem problem)
    {
        Grid grid = table.Grid;
        int items = problem.Items.Count;
        int ungrouped = items - conditions.Groups.Sum(group => group.Items.Length);
        int unlimited = conditions.Quantities?.Count(long.MaxValue) ?? 0;
        string fromSheet = grid.SheetName is { } sheet ? $" from sheet '{sheet}'" : "";
        string markName = DecimalMark == '.' ? "point" : "comma";
        IEnumerable<string> roleColumns = columns.OrderBy(pair => pair.Key)
            .Select(pair => $"{ColumnRoles.Word(pair.Key)} = {WithUnit(pair.Value)}")
            .Concat(capacities.Limits.Skip(1).Select(limit => $"further resource = {WithUnit(limit.Column)}"));
        string?[] facts =
        [
            $"{grid.File}: Read {Count(items, "item")}{fromSheet} for {Count(problem.Knapsacks.Count, "knapsack")}, "
                + $"as {problem.Kind.Code()}.",
            $"Columns: {string.Join(", ", roleColumns)}.{table.Ignored(Used)}",
            table.HeaderNote,
            grid.EncodingNote,
            DecimalMark is null ? null : $"Numbers have a decimal {markName}.",
            conditions.Groups.Length > 0 ? DescribeGroups(conditions) : null,
            conditions.Groups.Length > 0 && ungrouped > 0 ? $"In no group: {Count(ungrouped, "item")}." : null,
            conditions.Required.Length > 0 ? $"Required: {Count(conditions.Required.Length, "item")}." : null,
            conditions.Dependencies.Length > 0 ? $"Dependencies: {conditions.Dependencies.Length}." : null,
            table.ZeroedCells > 0 ? $"Read as 0: {Count(table.ZeroedCells, "empty cell")}." : null,
            numbers.Values.Any(column => column.HoldsShares) ? "Percentages are shares of 1: 5% is 0.05." : null,
            unlimited > 0 ? $"Unlimited: {Count(unlimited, "item")}." : null,
        ];
        return string.Join(' ', facts.OfType<string>());
    }

    private string DescribeGroups(ItemConditions conditions)
    {
        string groups = Count(conditions.Groups.Length, "group");
        string copies = conditions.HasCopies ? ", up to its quantity" : "";
        if (conditions.TakesOneOfEach)
            return $"{groups}: exactly one item of each{copies}.";
        return options.Word($"{groups}: at most one item of each{copies} ({Hints.Problem(ProblemKind.Mckp)} takes exactly one).");
    }

    private string WithUnit(int column) =>
        numbers.GetValueOrDefault(column)?.Unit is { } unit && Headers.UnitOf(table.Header[column]) is null
        ? $"{table.Name(column)} in {unit}"
        : table.Name(column);

    private static string Count(int count, string noun) => FormattableString.Invariant($"{count:N0} {noun}{(count == 1 ? "" : "s")}");
}
