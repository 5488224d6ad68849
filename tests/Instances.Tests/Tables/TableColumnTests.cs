using Satchel.Instances;
using static Satchel.Tests.Tabular;

namespace Satchel.Tests;

public class TableColumnTests
{
    [Theory]
    [InlineData("Project ID,Expected revenue,Spend,x")]
    [InlineData("Invoice No,Amount,Weight,x")]
    [InlineData("Order #,Value,Amount (€),x")]
    [InlineData("Part number,Amount,Est. cost,x")]
    [InlineData("Player,Projected points,Salary,x")]
    [InlineData("Artículo,Beneficio,Peso,x")]
    [InlineData("name,value,weight,Amount")]
    [InlineData("name,price,size,Salary")]
    [InlineData("sku,score,cost,Expected revenue")]
    [InlineData("title,value,weight,Order")]
    [InlineData("Order,Amount\n17,250\nname,value,weight,x")]
    public void Usual_headers_count_only_where_a_role_has_no_column(string header) =>
        Assert.Equal("a:10/5", Items(Read(header + "\na,10,5,2")));

    [Fact]
    public void A_subset_sum_may_have_quantities_and_takes_no_value_by_guess()
    {
        ReadOptions options = Ten with { Problem = ProblemKind.Ssp };
        Assert.Equal("a:5/5", Items(Read("Invoice No,Amount\na,5", options)));
        Assert.Equal("a:5/5", Items(Read("name,weight,Amount\na,5,7", options)));
        Problem cuts = Read("Part;Length;Qté\na;5;3", options);
        Assert.Equal(("a:5/5", 3), (Items(cuts), cuts.Available(0)));
    }

    [Theory]
    [InlineData("name,foo,bar\na,1,2", "Columns[\"value\"] = \"HEADER\" ReadOptions.Columns[\"weight\"]")]
    [InlineData("name,Amount\na,1", "ReadOptions.Problem = ProblemKind.Ssp")]
    [InlineData("name,value,Spend,Salary\na,1,2,3", "could be 'Spend' (column C) or 'Salary'")]
    [InlineData("Tent,60,5\nRope,15,2", "no header row")]
    public void Missing_columns_are_named_at_once(string text, string expected) =>
        Assert.Contains(expected, Refusal(text), StringComparison.Ordinal);

    [Theory]
    [InlineData("Depends on", "Tent", "2>0")]
    [InlineData("Prerequisites", "p1; P2", "2>0 2>1")]
    [InlineData("Depends on", "Pots and pans, tent", "2>1 2>0")]
    [InlineData("depends_on", "P1 & P2", "2>0 2>1")]
    [InlineData("Requires", "P1 P2", "2>0 2>1")]
    [InlineData("Requires", "approval", "")]
    [InlineData("Depends on", "none", "")]
    public void Dependencies_become_rules(string header, string cell, string expected)
    {
        Problem problem = Read($"Project ID,name,value,weight,{header}\nP1,Tent,1,2,\nP2,Pots and pans,3,4,-\nP3,Stove,9,9,\"{cell}\"");
        IEnumerable<string> needs = (problem as GeneralKnapsackProblem)?.ResolvedRules.Select(rule => string.Join('>', rule.Items)) ?? [];
        Assert.Equal(expected, string.Join(' ', needs));
    }

    [Theory]
    [InlineData("tnt", "Did you mean 'tent'?")]
    [InlineData("rope", "Several items are called 'rope'")]
    [InlineData("tent or rope", "There is no item 'tent or rope'")]
    public void An_unclear_dependency_is_refused(string cell, string expected) => Assert.Contains(
        expected, Refusal($"name,value,weight,depends on\ntent,1,2,{cell}\nrope,3,4,\nrope,5,5,"), StringComparison.Ordinal);

    [Theory]
    [InlineData("Units on hand", "3", "a quantity")]
    [InlineData("Amount", "3", "a quantity")]
    [InlineData("No. of boxes", "3", "a quantity")]
    [InlineData("Max", "3", "a quantity")]
    [InlineData("Min qty", "3", "a rule")]
    [InlineData("Conflicts with", "b", "a rule")]
    [InlineData("Must ship?", "yes", "a rule")]
    [InlineData("Requires", "approval", "a rule")]
    [InlineData("Amount", "2.75", null)]
    [InlineData("Pcs", "1", null)]
    [InlineData("Excludes", "", null)]
    [InlineData("Year", "2024", null)]
    public void An_ignored_column_that_may_matter_is_a_doubt(string header, string cell, string? looksLike)
    {
        List<string> doubts = [];
        Assert.IsType<KnapsackProblem>(Read($"name,value,weight,{header}\na,1,2,{cell}", Ten with { OnDoubt = doubts.Add }));
        Assert.Equal(looksLike is null ? 0 : 1, doubts.Count);
        Assert.All(doubts, doubt => Assert.Contains($"'{header}' looks like {looksLike}", doubt, StringComparison.Ordinal));
    }

    [Fact]
    public void A_role_that_is_turned_off_is_no_doubt() => Assert.Empty(Warnings(
        "value,weight,qty,depends on\n1,2,3,x",
        Ten with { Columns = new Dictionary<string, string> { ["quantity"] = "", ["depends"] = "" } }));

    [Fact]
    public void Required_means_one_copy_and_all_means_all()
    {
        const string Header = "name,value,weight,qty,required\n";
        Assert.IsType<RequiredRule>(((GeneralKnapsackProblem)Read(Header + "a,1,1,8,yes")).Rules.Single());
        Assert.Contains("quantity of 8, but only one copy", Warnings(Header + "a,1,1,8,yes"), StringComparison.Ordinal);
        Assert.Equal(8, ((CountRule)((GeneralKnapsackProblem)Read(Header + "a,1,1,8,All")).Rules.Single()).Least);
        Assert.Empty(Warnings(Header + "a,1,1,8,all\nb,1,1,1,yes"));
        Assert.Contains("unlimited", Refusal(Header + "a,1,1,unlimited,all"), StringComparison.Ordinal);
        Assert.Contains(
            "one copy only",
            Warnings("""{ "items": [{ "profit": 1, "weight": 1, "quantity": 8 }], "rules": [{ "required": 0 }] }"""),
            StringComparison.Ordinal);
    }
}
