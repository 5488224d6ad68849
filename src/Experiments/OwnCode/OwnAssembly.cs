using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.Loader;
using System.Security.Cryptography;
using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>An assembly that a profile names, as plain data that can be sent to a worker. Using it runs the code in it.</summary>
/// <param name="Path">Its full path.</param>
/// <param name="Hash">SHA-256 of the file, so that changed code is run again.</param>
internal sealed record OwnAssembly(string Path, string Hash)
{
    private static readonly ConcurrentDictionary<OwnAssembly, object[]> Loaded = new();

    /// <summary>The user's own label for the state of the code, which covers the assemblies that this one uses.</summary>
    public string? Version { get; init; }

    /// <summary>The name of its formulation that the solver gets; null for a built-in one.</summary>
    public string? Formulation { get; init; }

    /// <summary>An object of each class in it that is an algorithm, a back end or a formulation.</summary>
    private object[] Parts => Loaded.GetOrAdd(new(Path, Hash), assembly => assembly.Load());

    /// <exception cref="InvalidInputException">The file is missing, cannot be loaded, or holds nothing of use.</exception>
    public static OwnAssembly Find(SolverEntry entry, string folder)
    {
        string path = System.IO.Path.GetFullPath(entry.Assembly!, folder);
        if (!File.Exists(path))
            throw new InvalidInputException($"There is no assembly '{entry.Assembly}'. Paths start at the profile's folder, {folder}.");
        OwnAssembly assembly = new(path, HashOf(File.ReadAllBytes(path))) { Version = entry.Version };
        string[] own = [.. assembly.Parts.OfType<IFormulation>().Select(NameOf)];
        string[] known = [.. own, .. Enum.GetValues<FormulationKind>().Select(kind => kind.Code())];
        string? named = entry.Formulation?.Trim().ToLowerInvariant();
        return named is null || known.Contains(named)
            ? assembly with { Formulation = own.Contains(named) ? named : null }
            : throw new InvalidInputException(Spelling.Unknown("formulation", named, known));
    }

    /// <summary>The options, with its algorithms and back ends registered.</summary>
    /// <exception cref="InvalidInputException">The file has changed since it was found.</exception>
    public SolveOptions Register(SolveOptions options)
    {
        options = Parts.OfType<IAlgorithm>().Aggregate(options, (so, algorithm) => so.WithAlgorithm(algorithm));
        return Parts.OfType<IBackend>().Aggregate(options, (so, backend) => so.WithBackend(backend));
    }

    /// <summary>Null unless the solver is to get a formulation of this assembly.</summary>
    public IFormulation? FindFormulation() => Parts.OfType<IFormulation>().FirstOrDefault(own => NameOf(own) == Formulation);

    private static string NameOf(IFormulation formulation) => formulation.Name.Trim().ToLowerInvariant();

    private static string HashOf(byte[] file) => Convert.ToHexStringLower(SHA256.HashData(file));

    private static bool IsPart(Type type) => type is { IsClass: true, IsAbstract: false, ContainsGenericParameters: false }
        && (type.IsAssignableTo(typeof(IAlgorithm)) || type.IsAssignableTo(typeof(IBackend)) || type.IsAssignableTo(typeof(IFormulation)))
        && type.GetConstructor(Type.EmptyTypes) is not null;

    private object[] Load()
    {
        byte[] file = File.Exists(Path) ? File.ReadAllBytes(Path) : [];
        if (HashOf(file) != Hash)
            throw new InvalidInputException($"The assembly '{Path}' changed while the experiment was running.");
        try
        {
            // A program that runs an experiment may name its own assembly. Any other is loaded from memory, so that it can be rebuilt.
            using MemoryStream image = new(file);
            Assembly assembly = AssemblyLoadContext.Default.Assemblies.FirstOrDefault(loaded => loaded.Location == Path)
                ?? new Context(Path).LoadFromStream(image);
            object[] parts = [.. assembly.GetTypes().Where(IsPart).Select(type => Activator.CreateInstance(type)!)];
            return parts is [_, ..] ? parts : throw new InvalidInputException(
                $"The assembly '{Path}' has no IAlgorithm, IBackend or IFormulation with a public constructor that takes nothing.");
        }
        catch (Exception fault) when (fault is not InvalidInputException)
        {
            Exception cause = (fault as ReflectionTypeLoadException)?.LoaderExceptions.FirstOrDefault() ?? fault.GetBaseException();
            throw new InvalidInputException($"The assembly '{Path}' cannot be loaded: {cause.Message}", fault);
        }
    }

    /// <summary>Finds what an assembly uses beside it, except for Satchel itself, whose types must be those of this process.</summary>
    private sealed class Context(string path) : AssemblyLoadContext
    {
        private static readonly string[] Shared =
            [.. "Problems Heuristics Modeling Backends Instances Solving Experiments".Split(' ').Select(part => $"Satchel.{part}")];

        private readonly AssemblyDependencyResolver resolver = new(path);

        protected override Assembly? Load(AssemblyName name)
        {
            if (Shared.Contains(name.Name))
                return Default.LoadFromAssemblyName(new(name.Name!));
            return resolver.ResolveAssemblyToPath(name) is { } file ? LoadFromAssemblyPath(file) : null;
        }

        protected override nint LoadUnmanagedDll(string unmanagedDllName) =>
            resolver.ResolveUnmanagedDllToPath(unmanagedDllName) is { } file ? LoadUnmanagedDllFromPath(file) : 0;
    }
}
