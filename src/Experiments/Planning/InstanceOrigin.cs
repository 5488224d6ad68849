using System.Text.Json.Serialization;
using Satchel.Instances;
using Satchel.Modeling;

namespace Satchel.Experiments;

/// <summary>How to get a source's problems, as plain data that can be sent to a worker.</summary>
[JsonDerivedType(typeof(FromFile), "file")]
[JsonDerivedType(typeof(FromGenerator), "generator")]
internal abstract record InstanceOrigin
{
    public abstract IReadOnlyList<LoadedInstance> Load();

    public sealed record FromFile(string Path, ReadOptions Options) : InstanceOrigin
    {
        public override IReadOnlyList<LoadedInstance> Load()
        {
            try
            {
                return Read();
            }
            catch (InvalidInputException fault) when (fault.Hints.Count > 0)
            {
                throw fault.Reword(ProfileWording.Of);
            }
        }

        private LoadedInstance[] Read()
        {
            using FileStream stream = Disk.OpenRead(Path);
            var file = InputFile.Read(stream, Path, Options with { HintWording = ProfileWording.Of });
            if (!file.IsModel)
                return [.. file.Problems.Select(problem => new ProblemInstance(problem))];
            ModelReadOptions options = new() { Format = Options.Format, Instance = Options.Instance, OnWarning = Options.OnWarning };
            if (Options.Goal is { } goal)
                options = options with { Maximizes = goal == Goal.Maximize };
            return [new ModelInstance(ModelFile.Read(file.OpenModel(), Path, options))];
        }
    }

    public sealed record FromGenerator(string Name, Dictionary<string, string> Parameters, int Seed) : InstanceOrigin
    {
        public override IReadOnlyList<LoadedInstance> Load() => [new ProblemInstance(Generator.Generate(Name, Parameters, Seed))];
    }
}
