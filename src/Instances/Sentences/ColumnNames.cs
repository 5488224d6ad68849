namespace Satchel.Instances;

/// <summary>Reads the name of a column in a sentence. A whole header wins, even with a word of the language: "Cost per unit".</summary>
internal sealed class ColumnNames(SentenceCursor cursor, ItemFacts facts)
{
    /// <summary>Passes a header; null if none comes next.</summary>
    public int? Exact()
    {
        if (cursor.Known(name => facts.Headed(name).Length > 0) is not { } name)
            return null;
        int[] found = facts.Headed(name);
        return found is [int only] ? only : throw cursor.Source.Error(
            $"'{name}' could mean {string.Join(" or ", found.Select(column => $"'{facts.Header[column]}'"))}. "
            + "Give the header in full, or rename one of them.");
    }

    /// <summary>Passes the name of a column; null if none comes next.</summary>
    public int? Find()
    {
        if (Exact() is { } exact)
            return exact;
        if (cursor.IsAtJoint)
            return null;
        int start = cursor.Position;
        if (facts.FindLoosely(cursor.Name("a column")) is { } loose)
            return loose;
        cursor.Position = start;
        return null;
    }

    /// <param name="others">What else may stand here.</param>
    public int Require(params IEnumerable<string> others) => Find() ?? throw Unknown(others);

    /// <summary>A name that opens with a header is that column, and the word after it is the one at fault.</summary>
    private InvalidInputException Unknown(IEnumerable<string> others)
    {
        string[] headers = [.. facts.Header.Where(header => header.Length > 0)];
        int start = cursor.Position;
        string name = cursor.Name("a column");
        int end = cursor.Position;
        cursor.Position = start;
        string[] known = [.. headers.Select(Headers.Bare), .. others];
        if (cursor.Longest(end - start - 1, part => facts.Headed(part).Length > 0) is { } column)
            return cursor.Unexpected($"a word such as 'per' or 'where', or a sign, after '{column}'", SentenceParser.Clauses);
        cursor.Position = start;
        string guess = SentenceCursor.Guess(name, known);
        if (guess.Length == 0)
            guess = SentenceCursor.Guess(cursor.Next.Text, known);
        return cursor.Source.Error($"There is no column '{name}'.{guess} The columns are: {string.Join(", ", headers.Take(30))}.");
    }
}
