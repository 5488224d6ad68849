using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.TestHost;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Options;

namespace Satchel.Tests;

/// <summary>The service of docs/apps.md runs until it is stopped, so its lines are run here, on a test server.</summary>
public class ServiceExampleTests
{
    private readonly Product[] products = [new("stove", 90m, 4.5), new("gas", 10m, 1.5), new("tent", 120m, 6)];

    [Fact]
    public void The_page_shows_the_tested_lines()
    {
        string region = Resources.Read("ServiceExampleTests.cs").Replace("\n        ", "\n").Split("#region service\n")[1];
        Assert.Contains(region.Split("#endregion")[0], Resources.Read("apps.md"));
    }

    [Fact]
    public async Task The_service_answers_with_the_best_plan()
    {
        WebApplicationBuilder builder = WebApplication.CreateSlimBuilder();
        builder.WebHost.UseTestServer();
        string json = Resources.Read("apps.md").Split("```json")[1].Split("```")[0];
        builder.Configuration.AddJsonStream(new MemoryStream(System.Text.Encoding.UTF8.GetBytes(json)));
        #region service
        builder.Services.AddSatchel(builder.Configuration);
        await using WebApplication app = builder.Build();
        app.MapGet("/best", async (ISolverService solver, IOptionsMonitor<SolveOptions> options, CancellationToken aborted) =>
        {
            var packing = Packing.Of(products, p => p.Price, p => p.Kilos, capacity: 11);
            var plan = await solver.SolveAsync(packing, options.Get("quick"), aborted);
            return plan.Taken.Select(line => line.Item.Name);
        });
        #endregion
        await app.StartAsync();
        Assert.Equal("""["stove","tent"]""", await app.GetTestClient().GetStringAsync("/best"));
    }

    private sealed record Product(string Name, decimal Price, double Kilos);
}
