using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;

namespace Satchel.Tests;

/// <summary>Loads a sample and Satchel afresh, so that it is asked for every assembly that they need.</summary>
internal sealed class ConsoleSample(string name) : AssemblyLoadContext
{
    private readonly ConcurrentBag<string> asked = [];

    /// <summary>
    /// What the sample prints, and the assemblies that it loads. It takes over the console, so tests that call it run in turn.
    /// </summary>
    public static (string Output, IEnumerable<string> Asked) Run(string name)
    {
        var context = new ConsoleSample(name);
        using var output = new StringWriter();
        TextWriter console = Console.Out;
        Console.SetOut(output);
        try
        {
            context.LoadFromAssemblyName(new(name)).EntryPoint.Invoke(null, [Array.Empty<string>()]);
        }
        finally
        {
            Console.SetOut(console);
        }

        return (output.ToString().TrimEnd(), context.asked);
    }

    protected override Assembly Load(AssemblyName assemblyName)
    {
        asked.Add(assemblyName.Name);
        return assemblyName.Name.Split('.')[0] == "Satchel" || assemblyName.Name == name
            ? LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, assemblyName.Name + ".dll"))
            : null;
    }
}
