using System.Globalization;
using System.Reflection;
using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace Satchel.Tests;

/// <summary>A C# block of the manual: a whole program, whose first line names the packages that it needs.</summary>
internal sealed partial class Example(string code)
{
    /// <summary>What the SDK gives every console app.</summary>
    private const string ImplicitUsings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Net.Http;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private static readonly MetadataReference[] Frameworks =
    [
        .. ((string)AppContext.GetData("TRUSTED_PLATFORM_ASSEMBLIES")).Split(Path.PathSeparator)
            .Where(path => FrameworkFile().IsMatch(Path.GetFileName(path)))
            .Select(path => MetadataReference.CreateFromFile(path)),
    ];

    /// <summary>The comments that follow its calls of <c>Console.WriteLine</c>, joined by commas.</summary>
    public string PromisedOutput => string.Join(", ", OutputComment().Matches(code).Select(match => match.Groups["output"].Value));

    public static Example[] In(string page) => [.. CodeBlock().Matches(page).Select(block => new Example(block.Groups["code"].Value))];

    /// <summary>Compiles it as a console app that sees only those of our assemblies that its packages bring.</summary>
    /// <exception cref="InvalidDataException">It names no package, or the compiler has an error or a warning.</exception>
    public byte[] Compile()
    {
        Match header = PackageLine().Match(code);
        if (!header.Success)
            throw new InvalidDataException("An example opens with '// Package: NAME' or '// Packages: NAME, NAME'.");
        IEnumerable<MetadataReference> ours = header.Groups["names"].Value.Split(", ")
            .SelectMany(package => OurAssemblies(package == "Satchel" ? "Satchel.Solving" : package))
            .Distinct()
            .Select(assembly => MetadataReference.CreateFromFile(assembly.Location));
        var compilation = CSharpCompilation.Create(
            "Example",
            [CSharpSyntaxTree.ParseText(code), CSharpSyntaxTree.ParseText(ImplicitUsings)],
            [.. Frameworks, .. ours],
            new(OutputKind.ConsoleApplication, nullableContextOptions: NullableContextOptions.Enable));

        using var image = new MemoryStream();
        Diagnostic[] faults = [.. compilation.Emit(image).Diagnostics.Where(fault => fault.Severity >= DiagnosticSeverity.Warning)];
        return faults.Length == 0 ? image.ToArray() : throw new InvalidDataException(string.Join<Diagnostic>('\n', faults));
    }

    /// <summary>Runs it in an empty folder, and returns the lines that it printed, joined by commas.</summary>
    public string Run()
    {
        MethodInfo main = Assembly.Load(Compile()).EntryPoint;
        DirectoryInfo scratch = Directory.CreateTempSubdirectory("satchel-");
        using var output = new StringWriter();
        TextWriter console = Console.Out;
        string folder = Environment.CurrentDirectory;
        CultureInfo culture = CultureInfo.CurrentCulture;
        try
        {
            Console.SetOut(output);
            Environment.CurrentDirectory = scratch.FullName;
            CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;

            // The entry point blocks on its awaits, so it must not run in the test framework's synchronisation context.
            Task.Run(() => main.Invoke(null, [Array.Empty<string>()])).GetAwaiter().GetResult();
            return output.ToString().TrimEnd().ReplaceLineEndings(", ");
        }
        finally
        {
            CultureInfo.CurrentCulture = culture;
            Environment.CurrentDirectory = folder;
            Console.SetOut(console);
            scratch.Delete(recursive: true);
        }
    }

    private static IEnumerable<Assembly> OurAssemblies(string name)
    {
        if (!name.StartsWith("Satchel.", StringComparison.Ordinal))
            return [];
        var assembly = Assembly.Load(name);
        return assembly.GetReferencedAssemblies().SelectMany(reference => OurAssemblies(reference.Name)).Append(assembly);
    }

    [GeneratedRegex(@"```(csharp|cs|c#)\n(?<code>.*?)\n *```", RegexOptions.Singleline | RegexOptions.IgnoreCase)]
    private static partial Regex CodeBlock();

    [GeneratedRegex(@"\A// Packages?: (?<names>.+)")]
    private static partial Regex PackageLine();

    [GeneratedRegex(@"Console\.WriteLine\(.*\); +// (?<output>.+)")]
    private static partial Regex OutputComment();

    [GeneratedRegex(@"^(System|Microsoft\.(AspNetCore|Extensions))\.")]
    private static partial Regex FrameworkFile();
}
