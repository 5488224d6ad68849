using System.Text;
using System.Text.RegularExpressions;
using Satchel.Instances;
using Placed = (Satchel.Tests.RandomSentences.Row Row, int Knapsack);

namespace Satchel.Tests;

/// <summary>Holds random sentences against their meaning, on every plan of a small table.</summary>
public sealed class SentencePropertyTests
{
    private const int Capacity = 12;

    [Fact]
    public void A_sentence_allows_just_the_plans_that_it_means()
    {
        int telling = 0;
        for (int seed = 0; seed < 800; seed++)
        {
            RandomSentences drawn = new(seed);
            (string text, RandomSentences.Meaning meaning) = drawn.Next();
            if (meaning is null)
            {
                Exception refusal = Record.Exception(() => Read(drawn, 100, text));
                Assert.True(refusal is InvalidInputException, $"Seed {seed}: {text}");
                Assert.True(Regex.IsMatch(refusal.Message, "matches no row|has anything under|on both sides"), refusal.Message);
                continue;
            }

            Problem problem = Read(drawn, 100, text);
            HashSet<bool> outcomes = [];
            foreach (Placed[] plan in Plans(drawn))
            {
                bool isAllowed = problem.Check(SelectionOf(drawn, plan)).IsFeasible;
                Assert.True(isAllowed == meaning(plan), $"Seed {seed}: {text}\n{drawn.Table}");
                outcomes.Add(isAllowed);
            }

            telling += outcomes.Count - 1;
        }

        Assert.InRange(telling, 400, 800);
    }

    [Fact]
    public void The_best_plan_is_that_of_brute_force_and_survives_json()
    {
        for (int seed = 0; seed < 80; seed++)
        {
            RandomSentences drawn = new(seed);
            (string Text, RandomSentences.Meaning Meaning)[] rules =
                [.. new[] { drawn.Next(), drawn.Next() }.Where(one => one.Meaning is not null)];
            decimal? best = Plans(drawn).Where(plan => Fits(plan) && rules.All(rule => rule.Meaning(plan)))
                .Max(plan => (decimal?)plan.Sum(copy => copy.Row.Value));
            Problem problem = Read(drawn, Capacity, [.. rules.Select(rule => rule.Text)]);
            Result result = Solver.Solve(problem, new() { Threads = 1 });
            Assert.True(best == result.Objective, $"Seed {seed}");
            if (best is null)
                Assert.Contains(rules, rule => result.Messages[0].Contains($"\"{rule.Text}\"", StringComparison.Ordinal));

            using MemoryStream json = new();
            ProblemFile.Write(problem, json, "json");
            json.Position = 0;
            Assert.True(best == Solver.Solve(ProblemFile.Read(json, "json")[0], new() { Threads = 1 }).Objective, $"Seed {seed}");
        }

        static bool Fits(Placed[] plan) => plan.GroupBy(copy => copy.Knapsack).All(load => load.Sum(copy => copy.Row.Weight) <= Capacity);
    }

    [Fact]
    public void A_damaged_sentence_gives_rules_or_an_input_error()
    {
        string[] scraps =
            ["", "\"", "(", ")", ",", "=", "<", "#", "per", "in", "not", "or", "of", "from", "needs", "1e28", "-1", "5%", "''"];
        Random random = new(4);
        for (int seed = 0; seed < 1500; seed++)
        {
            RandomSentences drawn = new(seed);
            List<string> words = [.. drawn.Next().Text.Split(' ')];
            words[random.Next(words.Count)] = scraps[random.Next(scraps.Length)];
            string text = string.Join(' ', words.Take(random.Next(1, 2 * words.Count)));
            Exception error = Record.Exception(() => Read(drawn, Capacity, text));
            Assert.True(error is null or InvalidInputException, $"{text}: {error}");
        }
    }

    private static Problem Read(RandomSentences drawn, int capacity, params string[] rules) => ProblemFile.Read(
        new MemoryStream(Encoding.UTF8.GetBytes(drawn.Table)),
        "items.csv",
        new() { Capacities = [.. drawn.Knapsacks.Select(name => new Knapsack(capacity, name))], Rules = rules })[0];

    /// <summary>Every way to put each copy into a knapsack or leave it.</summary>
    private static IEnumerable<Placed[]> Plans(RandomSentences drawn)
    {
        IEnumerable<Placed[]> plans = [[]];
        foreach (RandomSentences.Row row in drawn.Rows.SelectMany(row => Enumerable.Repeat(row, row.Copies)))
            plans = plans.SelectMany(plan => drawn.Knapsacks.Select((_, knapsack) => (Placed[])[.. plan, (row, knapsack)]).Append(plan));
        return plans;
    }

    private static Selection SelectionOf(RandomSentences drawn, Placed[] plan) =>
        new(plan.CountBy(copy => copy).Select(same => new Pick(Array.IndexOf(drawn.Rows, same.Key.Row), same.Value, same.Key.Knapsack)));
}
