namespace Satchel.Modeling;

/// <summary>A special ordered set, as far as the file has described it.</summary>
internal sealed class DraftSet(string? name, int type, int line) : IDraftConstraint
{
    private readonly List<Member> members = [];
    private readonly HashSet<DraftColumn> columns = [];

    public bool Contains(DraftColumn column) => columns.Contains(column);

    /// <summary>Adds a member. If no member has a weight, they stay in the order in which they are added.</summary>
    public void Add(DraftColumn column, decimal? weight, ModelText text)
    {
        if (!columns.Add(column))
            throw text.Error($"{ModelText.Quote(column.Name)} is twice in a special ordered set.");
        if (members is [Member first, ..] && first.Weight.HasValue != weight.HasValue)
            throw text.Error("Either every member of a special ordered set has a weight, or none has.");
        members.Add(new(column, weight, text.Line));
    }

    public void AddTo(Model model, ModelText text)
    {
        Member[] ordered = [.. members.OrderBy(member => member.Weight)];
        if (type == 2 && ordered.Length > 2)
            RequireDistinctWeights(ordered, text);
        text.Line = line;
        IEnumerable<Variable> variables = ordered.Select(member => model.GetVariable(member.Column.Index));
        if (type == 1)
            model.AddSos1(variables, name);
        else
            model.AddSos2(variables, name);
    }

    private static void RequireDistinctWeights(Member[] ordered, ModelText text)
    {
        foreach ((Member before, Member member) in ordered.Zip(ordered.Skip(1)))
        {
            if (member.Weight is null || member.Weight != before.Weight)
                continue;
            text.Line = member.Line;
            string both = $"{ModelText.Quote(before.Column.Name)} and {ModelText.Quote(member.Column.Name)}";
            throw text.Error($"{both} have the same weight, so it is not clear which members of their set are neighbours.");
        }
    }

    private readonly record struct Member(DraftColumn Column, decimal? Weight, int Line);
}
