using System.Reflection;
using System.Text.Json;
using System.Text.Json.Nodes;
using Satchel.Experiments;

namespace Satchel.Tests;

public sealed class ShippedProfilesTests
{
    public static TheoryData<string> Names => [.. ShippedProfiles.Names];

    [Theory]
    [MemberData(nameof(Names))]
    public void Each_passes_a_dry_run_and_a_short_form_takes_under_ten_minutes(string name)
    {
        var estimate = Estimate.Load(name, Assert.Fail);
        Assert.Equal(name, estimate.Name);
        Assert.InRange(estimate.WorstSeconds!.Value, 1, name.EndsWith("-full", StringComparison.Ordinal) ? double.MaxValue : 600);
    }

    [Theory]
    [InlineData("shively-ertas-full", 342 + 480)]
    [InlineData("pisinger-full", 84_000)]
    [InlineData("wilbaut-full", 400)]
    [InlineData("wang-full", 5018)]
    public void A_full_form_has_its_papers_instances(string name, int count) =>
        Assert.Equal(count, Estimate.Load(name, Assert.Fail).Instances);

    [Fact]
    public void A_dry_run_counts_what_a_plan_holds()
    {
        string[] overrides = ["repetitions=3", "timeLimit=10", "solvers.ssit.ssit=0.1:2,0.2:3", "solvers.ssit-warm.timeLimit=0.25"];
        var estimate = Estimate.Load("quickstart", Assert.Fail, overrides);
        Assert.Equal(Plan.Load("quickstart", Assert.Fail, overrides).Runs.Count, estimate.Runs);
        Assert.Equal(24 * (10 + 5 + 0.25), estimate.WorstSeconds);
        Assert.Null(Estimate.Load("quickstart", Assert.Fail, ["timeLimit=null"]).WorstSeconds);
    }

    [Fact]
    public void A_misspelt_name_gets_the_nearest() => Assert.Contains(
        "Did you mean 'quickstart'?",
        Assert.Throws<InvalidInputException>(() => ProfileFile.Load("quikstart")).Message,
        StringComparison.Ordinal);

    [Fact]
    public void The_schema_has_the_keys_types_and_defaults_of_the_classes()
    {
        using Stream text = ShippedProfiles.OpenSchema();
        JsonNode root = JsonNode.Parse(text)!;
        Assert.True(root["properties"]!.AsObject().Remove("$schema"));
        Compare(typeof(Profile), root);

        void Compare(Type type, JsonNode schema)
        {
            var keys = type.GetProperties().Where(key => key.CanWrite)
                .ToDictionary(key => JsonNamingPolicy.CamelCase.ConvertName(key.Name));
            Assert.False((bool)schema["additionalProperties"]!);
            Assert.Equal(keys.Keys.Order(), schema["properties"]!.AsObject().Select(key => key.Key).Order());
            foreach ((string name, PropertyInfo key) in keys)
            {
                JsonNode entry = schema["properties"]![name]!;
                entry = entry["$ref"] is null ? entry : root["definitions"]![name]!;
                Assert.NotEmpty((string)entry["description"]!);
                Assert.Contains(JsonType(key.PropertyType), entry["type"]!.ToJsonString(), StringComparison.Ordinal);
                if (entry["default"] is { } stated)
                    Assert.Equal(JsonSerializer.Serialize(key.GetValue(Activator.CreateInstance(type))), stated.ToJsonString());
                Type inner = key.PropertyType.GenericTypeArguments.FirstOrDefault() ?? key.PropertyType;
                if (inner.Assembly == type.Assembly)
                    Compare(inner, entry["items"] ?? entry);
            }
        }
    }

    private static string JsonType(Type type) => Type.GetTypeCode(Nullable.GetUnderlyingType(type) ?? type) switch
    {
        TypeCode.Int32 => "integer",
        TypeCode.Double => "number",
        TypeCode.Boolean => "boolean",
        TypeCode.String => "string",
        _ => type.IsAssignableTo(typeof(System.Collections.IList)) ? "array" : "object",
    };
}
