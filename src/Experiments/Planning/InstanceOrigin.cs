using System.Text.Json.Serialization;
using Satchel.Instances;

namespace Satchel.Experiments;

/// <summary>How to get a source's problems, as plain data that can be sent to a worker.</summary>
[JsonDerivedType(typeof(FromFile), "file")]
[JsonDerivedType(typeof(FromGenerator), "generator")]
internal abstract record InstanceOrigin
{
    public abstract IReadOnlyList<Subject> Load();

    public sealed record FromFile(string Path, ReadOptions Options) : InstanceOrigin
    {
        public override IReadOnlyList<Subject> Load()
        {
            try
            {
                return SubjectFile.Read(Path, Options with { HintWording = ProfileWording.Of });
            }
            catch (InvalidInputException fault) when (fault.Hints.Count > 0)
            {
                throw fault.Reword(ProfileWording.Of);
            }
        }
    }

    public sealed record FromGenerator(string Name, Dictionary<string, string> Parameters, int Seed) : InstanceOrigin
    {
        public override IReadOnlyList<Subject> Load() => [Generator.Generate(Name, Parameters, Seed)];
    }
}
