namespace Satchel.Instances;

/// <summary>Reads what follows "where". "not" binds tightest, then "and", then "or".</summary>
internal sealed class ConditionParser(SentenceCursor cursor, ItemFacts facts)
{
    /// <summary>The most tests that a condition may have. They nest, so each takes room on the stack.</summary>
    private const int MostTests = 500;

    private static readonly string[] Signs =
        ["=", "==", "!=", "<>", "≠", "<", ">", "<=", "=<", "≤", ">=", "=>", "≥", "is", "contains"];

    private static readonly (string[] Spellings, Func<int, bool> Accepts)[] Orders =
    [
        (["<=", "=<", "≤", "is at most"], sign => sign <= 0),
        ([">=", "=>", "≥", "is at least"], sign => sign >= 0),
        (["<", "is below", "is less than", "is before"], sign => sign < 0),
        ([">", "is above", "is more than", "is after"], sign => sign > 0),
    ];

    private readonly ColumnNames columns = new(cursor, facts);
    private int tests;

    /// <summary>Whether the tokens up to the next "and" or "or" hold a sign such as "=".</summary>
    public bool IsAtTest => cursor.Rest.TakeWhile(token => !token.IsAny(["and", "or", ",", "from", "where", "#", "//"]))
        .Any(token => token.IsAny(Signs));

    public Condition Parse()
    {
        Condition condition = All();
        while (cursor.Accept("or"))
            condition = new Condition.Joined(condition, All(), NeedsBoth: false);
        return condition;
    }

    private Condition All()
    {
        Condition condition = Single();
        while (cursor.Accept("and"))
            condition = new Condition.Joined(condition, Single(), NeedsBoth: true);
        return condition;
    }

    private Condition Single()
    {
        tests++;
        if (tests > MostTests)
            throw cursor.Source.Error($"A condition may have {MostTests} parts. Mark the rows in a column, and test that.");
        if (columns.Exact() is { } headed)
            return Test(headed);
        if (cursor.Accept("not"))
            return new Condition.Not(Single());
        if (!cursor.Accept("("))
            return Test(columns.Require());
        Condition inner = Parse();
        cursor.Expect(")");
        return inner;
    }

    private Condition Test(int column)
    {
        if (facts.NamesKnapsacks(column))
            throw cursor.Source.Error($"'{facts.Header[column]}' names the knapsacks. For one of them, write 'in' and its name.");

        // A value may open with a word of the language: "Status is in progress".
        int start = cursor.Position;
        if (cursor.Accept("is") && IsAtValue(column))
            return Values(column, isNegated: false);
        cursor.Position = start;
        foreach ((string[] spellings, Func<int, bool> accepts) in Orders)
        {
            if (cursor.Accept(spellings))
                return new Comparison(column, accepts, cursor.Name("a number"));
        }

        if (cursor.Accept("between", "is between"))
            return Range(column);
        if (cursor.Accept("contains"))
            return new Condition.Containing(column, cursor.Name("a text"));
        if (cursor.Accept("not in", "is not in", "is not one of", "!=", "<>", "≠", "is not"))
            return new Condition.Not(Values(column, isNegated: true));
        if (cursor.Accept("=", "==", "is one of", "is in", "is") || (cursor.Accept("in") && !IsAtKnapsack(column)))
            return Values(column, isNegated: false);
        cursor.Position = start;
        return cursor.IsAtJoint ? new Equality(column, "yes", false, false) : throw cursor.Unexpected("a sign such as =", Signs);
    }

    /// <summary>In "where Chilled in reefer", the column stands alone.</summary>
    private bool IsAtKnapsack(int column)
    {
        int start = cursor.Position;
        bool isKnapsack = cursor.Accept("each") || cursor.Known(
            name => !facts.Has(column, name) && ItemFacts.KnapsacksCalled(name, facts.KnapsackNames).Length > 0) is not null;
        cursor.Position = start;
        return isKnapsack;
    }

    private Condition.Joined Range(int column)
    {
        Comparison lower = new(column, sign => sign >= 0, cursor.Name("a number"));
        cursor.Expect("and");
        return new(lower, new Comparison(column, sign => sign <= 0, cursor.Name("a number")), NeedsBoth: true);
    }

    /// <summary>One value, or several with commas or "or" between them.</summary>
    private Condition Values(int column, bool isNegated)
    {
        bool isBracketed = !IsAtValue(column) && cursor.Accept("(");
        Condition any = Value(column, isNegated);
        while (tests < MostTests && AcceptFurtherValue(column, isBracketed))
        {
            tests++;
            any = new Condition.Joined(any, Value(column, isNegated), NeedsBoth: false);
        }

        if (isBracketed)
            cursor.Expect(")");
        return any;
    }

    private bool AcceptFurtherValue(int column, bool isBracketed)
    {
        int start = cursor.Position;
        if (!cursor.Accept(", or", ",", "or"))
            return false;
        int next = cursor.Position;
        bool opensTest = IsAtTest || (!IsAtValue(column) && (cursor.IsAtJoint || columns.Find() is not null));
        cursor.Position = isBracketed || !opensTest ? next : start;
        return cursor.Position == next;
    }

    private bool IsAtValue(int column)
    {
        int start = cursor.Position;
        bool isValue = cursor.Known(text => facts.Has(column, text)) is not null;
        cursor.Position = start;
        return isValue;
    }

    private Condition Value(int column, bool isNegated)
    {
        bool isQuoted = !cursor.IsAtEnd && cursor.Next.IsQuoted;
        string? known = cursor.Known(text => facts.Has(column, text));
        string value = known ?? cursor.Name("a value");
        bool meansEmpty = value.Length == 0 || (known is null && !isQuoted && value.ToLowerInvariant() is "empty" or "blank");
        return meansEmpty ? new Condition.Empty(column) : new Equality(column, value, isQuoted, isNegated);
    }
}
