using System.Reflection;
using System.Runtime.CompilerServices;
using System.Runtime.Loader;
using Satchel.Runner;

namespace Satchel.Tests;

public sealed class LayerTests : IDisposable
{
    private readonly Scratch scratch = new();

    public LayerTests()
    {
        scratch.Write("kp.txt", Scratch.SmallKp);
        scratch.Write("items.csv", "name,value,weight\na,10,7\nb,7,5\n");
        scratch.Write("plan.txt", "0 1 1");
        scratch.Write("model.lp", "max\n x\nst\n c: x <= 2\nend");
        scratch.Write("values.txt", "x 2");
    }

    public void Dispose() => scratch.Dispose();

    /// <summary>A new grant needs its reason beside it in the project file. A public door is usually the better way.</summary>
    [Theory]
    [InlineData("Satchel.Problems", "Backends Experiments Heuristics Instances Modeling Solving")]
    [InlineData("Satchel.Heuristics", "Solving")]
    [InlineData("Satchel.Modeling", "Backends Experiments Solving")]
    [InlineData("Satchel.Backends", "Experiments Solving")]
    [InlineData("Satchel.Instances", "Experiments")]
    [InlineData("Satchel.Solving", "")]
    [InlineData("Satchel.Experiments", "satchel")]
    [InlineData("satchel", "")]
    public void Only_these_product_assemblies_see_the_internals_of_another(string assembly, string friends)
    {
        IEnumerable<string> granted = Assembly.Load(assembly).GetCustomAttributes<InternalsVisibleToAttribute>()
            .Select(grant => grant.AssemblyName.Replace("Satchel.", ""))
            .Where(name => name != "Benchmarks" && !name.EndsWith(".Tests", StringComparison.Ordinal));
        Assert.Equal(friends, string.Join(' ', granted.Order()));
    }

    [Theory]
    [InlineData("solve @kp.txt")]
    [InlineData("solve @kp.txt --json --time-limit 60 --memory-limit 1GB --output @out.json")]
    [InlineData("solve @items.csv --capacity 9 --output @out.csv")]
    [InlineData("solve @model.lp --json --output @out.csv")]
    [InlineData("check @kp.txt @plan.txt --json")]
    [InlineData("check @model.lp @values.txt")]
    [InlineData("convert @kp.txt @out.lp")]
    [InlineData("convert @kp.txt @out.csv")]
    [InlineData("generate kp n=5")]
    public void Work_on_one_file_does_not_load_the_experiments(string command) =>
        Assert.DoesNotContain("Satchel.Experiments", LoadedBy(command));

    [Fact]
    public void Reading_and_checking_a_knapsack_does_not_load_the_modelling_layer() =>
        Assert.DoesNotContain("Satchel.Modeling", LoadedBy("check @kp.txt @plan.txt"));

    [Fact]
    public void The_commands_that_need_those_layers_are_seen_to_load_them()
    {
        Assert.Contains("Satchel.Experiments", LoadedBy("profiles"));
        Assert.Contains("Satchel.Modeling", LoadedBy("check @model.lp @values.txt"));
    }

    /// <summary>Runs the command on fresh copies of the product's assemblies, and names those that it loaded. @ marks a file.</summary>
    private string[] LoadedBy(string command)
    {
        string[] arguments = [.. command.Split(' ').Select(word => word is ['@', .. var file] ? scratch[file] : word)];
        FreshProduct context = new();
        Assembly satchel = context.LoadFromAssemblyName(new("satchel"));
        using StringWriter error = new();
        object terminal = Activator.CreateInstance(satchel.GetType(typeof(Terminal).FullName), Stream.Null, Stream.Null, error);
        object code = satchel.GetType(typeof(Cli).FullName).GetMethod(nameof(Cli.Run)).Invoke(null, [arguments, terminal]);
        Assert.True((int)code == 0, error.ToString());
        return [.. context.Assemblies.Select(assembly => assembly.GetName().Name)];
    }

    private sealed class FreshProduct : AssemblyLoadContext
    {
        protected override Assembly Load(AssemblyName name) => name.Name.StartsWith("satchel", StringComparison.OrdinalIgnoreCase)
            ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, $"{name.Name}.dll"))
            : null;
    }
}
