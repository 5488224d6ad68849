using System.CommandLine;
using Satchel.Instances;

namespace Satchel.Runner;

/// <summary>The flags that say what is wanted of a file's items: the goal, what must be taken, and the kerf.</summary>
internal sealed class GoalFlags(Command command)
{
    private readonly Option<bool> minimize = command.Switch(
        "--minimize", "Find the least cost. Without a column of costs, each item costs 1. For an LP or MPS file, it sets the sense.");

    private readonly Option<bool> maximize = command.Switch(
        "--maximize", "Find the most value, less the cost of the knapsacks used. For an LP or MPS file, it sets the sense.");

    private readonly Option<bool> packAll = command.Switch(
        "--pack-all",
        "Pack every item, for the least cost. Each --capacity is then a kind of knapsack in unlimited supply, at a cost of 1.");

    private readonly Option<string[]> atLeast = command.Values(
        "--at-least", "[COLUMN=]X", "The items taken add up to X or more, by weight or in that column. No capacity is needed.");

    private readonly Option<string[]> exactly = command.Values(
        "--exactly", "[COLUMN=]X", "The items taken add up to exactly X. With no values or costs, the fewest items do.");

    private readonly Option<string> kerf = command.Value("--kerf", "X", "The length that is lost between two items, as to a saw's blade.");

    public ReadOptions Apply(ParseResult parsed, ReadOptions options)
    {
        options = options with
        {
            Goal = Goal(parsed),
            PackAll = parsed.GetValue(packAll),
            AtLeast = Targets(parsed, atLeast),
            Exactly = Targets(parsed, exactly),
        };
        if (parsed.GetValue(kerf) is not { } text)
            return options;
        try
        {
            return options.WithKerf(text);
        }
        catch (InvalidInputException error)
        {
            throw new InvalidInputException($"--kerf needs a number from 0 in the items' unit, such as 3 or 1/8in, not '{text}'.", error);
        }
    }

    private static SumTarget[] Targets(ParseResult parsed, Option<string[]> option) => Array.ConvertAll(
        parsed.GetValue(option) ?? [],
        text => FlagParsing.NamedAmount(
            text, $"{option.Name} needs a number or COLUMN=NUMBER, such as 1250.75 or Protein=50, not '{text}'.", SumTarget.Parse));

    private Goal? Goal(ParseResult parsed) => (parsed.GetValue(minimize), parsed.GetValue(maximize)) switch
    {
        (true, true) => throw new InvalidInputException("Give --minimize or --maximize, not both."),
        (true, false) => Satchel.Goal.Minimize,
        (false, true) => Satchel.Goal.Maximize,
        _ => null,
    };
}
