namespace Satchel.Instances;

/// <summary>The limits of a workbook: those of its sheet, changed by its settings, and then by the caller's capacities.</summary>
internal sealed class WorkbookLimits(Table items, ColumnRoles roles, ReadOptions options)
{
    /// <summary>Null if the workbook gives none, or if the caller's take their place.</summary>
    public Capacities? Read()
    {
        Capacities? limits = options.LimitsSheet is { } sheet ? OfSheet(sheet) : null;
        if (options.SheetCapacities is { } settings)
            limits = limits is null ? Capacities.Of(settings, items, roles) : Changed(limits, settings, "The setting 'Capacity'");
        if (limits is null || options.Capacities.Count == 0)
            return limits;
        if (!options.IsPlannersWorkbook && AreKnapsacksOfTheirOwn(limits))
            return PassOver($"{Hints.Capacities} gives knapsacks of its own");
        try
        {
            return Changed(limits, options, $"{Hints.Capacities}");
        }
        catch (InvalidInputException) when (!options.IsPlannersWorkbook)
        {
            return PassOver($"{Hints.Capacities} gives knapsacks of its own");
        }
        catch (InvalidInputException) when (options.LimitsSheet is null && limits.Limits.Length == 1)
        {
            // The setting has one resource, so the caller's knapsacks leave no limit out.
            return null;
        }
    }

    /// <summary>A limit for every resource is a whole knapsack. A sheet such as "Trucks" does not turn it into a fleet.</summary>
    private bool AreKnapsacksOfTheirOwn(Capacities limits) => SheetNames.SignOf(options.LimitsSheet!) != LimitSign.Name
        && limits.Limits.All(limit => options.Capacities.Any(one => one.Name is { } name && items.Find(name) == limit.Column));

    private Capacities? OfSheet(Grid sheet)
    {
        bool mayBeChance = !options.IsPlannersWorkbook;
        if (mayBeChance && options.Capacities.Count == 0 && StatedCapacities.Read(items, roles, options.DecimalSeparator) is not null)
            return PassOver("the sheet of the items gives a capacity");
        try
        {
            Capacities limits = KnapsackTable.Read(sheet, items, roles, options);
            return limits with { Note = $"{limits.Note} These limits are from sheet '{sheet.SheetName}'." };
        }
        catch (InvalidInputException error) when (mayBeChance && (options.Capacities.Count > 0 || options.Targets.Any()))
        {
            return PassOver($"it is not understood. {new HintedText(error.Message.TrimEnd('.'), error.Hints)}");
        }
    }

    private Capacities? PassOver(HintedText reason)
    {
        options.ListenerFor(isDoubt: true)?.Invoke(options.Word(
            $"{items.Grid.File}: Sheet '{options.LimitsSheet!.SheetName}' looks like limits, but is not read, since {reason}."));
        return null;
    }

    /// <summary>Each capacity replaces the limits of one resource or of one knapsack, and the others stay.</summary>
    private Capacities Changed(Capacities limits, ReadOptions given, HintedText option)
    {
        ILookup<(int Column, int? Knapsack), int> byTarget =
            Enumerable.Range(0, given.Capacities.Count).ToLookup(index => TargetOf(given.Capacities[index].Name, limits, option));

        // A limit for all knapsacks comes first, so that one for a single knapsack can be its exception.
        foreach (IGrouping<(int Column, int? Knapsack), int> same in byTarget.OrderBy(same => same.Key.Knapsack ?? -1))
        {
            (int column, int? knapsack) = same.Key;
            decimal[] amounts = [.. same.Select(index => given.Capacities[index].Capacity)];
            string?[] units = [.. same.Select(given.CapacityUnits.ElementAtOrDefault).Distinct()];
            if (units.Length > 1 || (amounts.Length > 1 && (knapsack is not null || amounts.Length != limits.Names.Length)))
                throw items.Error($"{option} gives {items.Name(column)} several limits. Give one, or one for each knapsack, in one unit.");
            Capacities.Limit replacement = knapsack is { } only
                ? InOne(limits.Limits[0], only, amounts[0], units[0], option)
                : new(column, amounts.Length > 1 ? amounts : [.. limits.Names.Select(_ => amounts[0])], units[0])
                {
                    AreShares = units[0] == Units.Percent,
                };
            if (ReferenceEquals(given, options))
            {
                bool[]? before = replacement.Asked;
                bool[] asked = [.. limits.Names.Select((_, one) => knapsack is null || knapsack == one || before?[one] == true)];
                replacement = replacement with { Asked = asked };
            }

            IEnumerable<Capacities.Limit> kept = limits.Limits.Select(limit => limit.Column == column ? replacement : limit);
            string where = knapsack is { } named ? $" in '{limits.Names[named]}'" : "";
            limits = limits with
            {
                Limits = [.. kept.Append(replacement).DistinctBy(limit => limit.Column)],
                Note = $"{limits.Note ?? $"{items.Grid.File}:"} {option} sets the limit on {items.Name(column)}{where}.",
            };
        }

        return limits;
    }

    private Capacities.Limit InOne(Capacities.Limit limit, int knapsack, decimal amount, string? unit, HintedText option)
    {
        if (unit is not null && (unit != limit.Unit || (unit == Units.Percent && !limit.AreShares)))
            throw items.Error($"{option} is in {unit}, unlike the workbook's other limits on {items.Name(limit.Column)}. Use their unit.");
        decimal[] amounts = [.. limit.Amounts];
        amounts[knapsack] = amount;
        return limit with { Amounts = amounts };
    }

    /// <summary>The column that a capacity limits, and the one knapsack that it is for, if it names one.</summary>
    private (int Column, int? Knapsack) TargetOf(string? name, Capacities limits, HintedText option)
    {
        string[] resources = [.. limits.Limits.Select(limit => Headers.Bare(items.Header[limit.Column]))];
        string[] known = [.. resources, .. limits.Names.OfType<string>()];
        string choices = $"The workbook's limits are for: {string.Join(", ", known.Take(30))}.";
        if (name is null)
        {
            return limits is { Names.Length: 1, Limits: [var first, ..] } ? (first.Column, null) : throw items.Error(
                $"{option} needs a name here, as in NAME=C, to say which limit it replaces. {choices}");
        }

        int[] knapsacks = [.. Enumerable.Range(0, limits.Names.Length).Where(one => Accents.Same(limits.Names[one] ?? "", name.Trim()))];
        if (items.Find(name) is { } column && items.HoldsNumbers(column))
            return (column, null);
        if (knapsacks is [int only] && limits.Limits.Length > 0)
            return (limits.Limits[0].Column, only);
        if (knapsacks.Length > 1)
            throw items.Error($"{option} cannot tell apart the knapsacks that are called '{name}'. Give each a name of its own.");
        if (Headers.Key(name) == "weight" && limits.Limits.Length > 0)
            return (roles.Find(Role.Weight) ?? limits.Limits[0].Column, null);
        throw items.Error($"{option} names '{name}', which is no column and no knapsack.{SentenceCursor.Guess(name, known)} {choices}");
    }
}
