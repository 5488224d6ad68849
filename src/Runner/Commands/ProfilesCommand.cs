using System.CommandLine;
using Satchel.Experiments;

namespace Satchel.Runner;

/// <summary><c>satchel profiles</c>: lists the shipped profiles, or prints one or their schema.</summary>
internal sealed class ProfilesCommand : Subcommand
{
    private readonly Terminal terminal;
    private readonly Argument<string> name = new("NAME") { Description = "The profile to print.", Arity = ArgumentArity.ZeroOrOne };
    private readonly Option<bool> schema;

    public ProfilesCommand(Terminal terminal)
        : base(
            "profiles",
            "List the profiles that 'satchel run NAME' knows, or print one to start from.",
            "satchel profiles",
            "satchel profiles quickstart > mine.json",
            "satchel profiles --schema > profile.schema.json")
    {
        this.terminal = terminal;
        Arguments.Add(name);
        schema = this.Switch("--schema", "Print the JSON schema of profiles, for editors.");
    }

    protected override int Execute(ParseResult parsed)
    {
        string? wanted = parsed.GetValue(name);
        bool wantsSchema = parsed.GetValue(schema);
        if (wanted is not null && wantsSchema)
            throw new InvalidInputException("Give either a profile's name or --schema.");
        if (wanted is null && !wantsSchema)
        {
            int width = ShippedProfiles.Names.Max(profile => profile.Length);
            foreach (string profile in ShippedProfiles.Names)
                terminal.Out.WriteLine($"{profile.PadRight(width)}  {ShippedProfiles.Describe(profile)}");
            return ExitCode.Success;
        }

        using Stream text = wanted is null ? ShippedProfiles.OpenSchema() : ShippedProfiles.Open(wanted);
        text.CopyTo(terminal.Output);
        return ExitCode.Success;
    }
}
