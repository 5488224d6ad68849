using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>The generators for a person, each parameter shown as it is typed, with its default.</summary>
internal static class GeneratorText
{
    private const int SettingWidth = 22;
    private const int ChoicesInLine = 4;

    public static void Write(TextWriter output, IEnumerable<GeneratorInfo> generators)
    {
        foreach (GeneratorInfo generator in generators)
        {
            output.WriteLine($"{generator.Name}: {generator.Description}");
            foreach (GeneratorParameter parameter in generator.Parameters)
            {
                output.WriteLine($"  {$"{parameter.Name}={parameter.Default}",-SettingWidth}{parameter.Description}");
                foreach (string[] choices in parameter.Choices.Chunk(ChoicesInLine))
                    output.WriteLine($"  {"",SettingWidth}  {string.Join("  ", choices)}");
            }

            output.WriteLine();
        }

        output.WriteLine("The values shown are the defaults. Draw a problem with: satchel generate kp n=1000 --seed 7");
    }
}
