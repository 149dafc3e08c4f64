using System.Net;
using System.Net.Http.Json;
using System.Reflection;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace GraphGen.Tests.Display;

/// <summary>A real server on loopback, with no JSON settings. One faulty return type would break all of its endpoints.</summary>
public sealed class MinimalApiTests : IAsyncLifetime
{
    private readonly WebApplication app = Build();

    public Task InitializeAsync() => app.StartAsync();

    public async Task DisposeAsync() => await app.DisposeAsync();

    [Fact]
    public async Task Every_result_in_every_state_comes_back_with_its_answer()
    {
        using var client = Connect();
        foreach (var (number, sample) in Sample.All.Index())
        {
            JsonTests.AssertJson(sample.Json, await client.GetStringAsync($"/plain/{number}"));
            JsonTests.AssertJson(sample.Json, await client.GetStringAsync($"/typed/{number}"));
        }
    }

    [Fact]
    public async Task An_answer_larger_than_the_buffers_comes_back_whole()
    {
        using var client = Connect();
        var edges = Enumerable.Range(0, 20_000).Select(vertex => new Edge<int, int>(vertex, vertex + 1, 2, vertex)).ToArray();
        using var response = await client.PostAsJsonAsync("/route", edges);
        var trip = await response.EnsureSuccessStatusCode().Content.ReadFromJsonAsync<Trip>();
        Assert.Equal(40_000, trip!.Distance);
        Assert.Equal(edges, trip.Edges);
    }

    [Fact]
    public async Task A_faulty_edge_is_a_bad_request()
    {
        using var client = Connect();
        using var response = await client.PostAsJsonAsync("/route", new[] { new { from = 0, to = 1 } });
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
    }

    private static WebApplication Build()
    {
        // The empty builder reads no settings from the environment, which could move the server off loopback.
        var builder = WebApplication.CreateEmptyBuilder(new());
        builder.WebHost.UseKestrelCore().ConfigureKestrel(server => server.Listen(IPAddress.Loopback, port: 0));
        builder.Services.AddRoutingCore();
        var app = builder.Build();
        var map = typeof(MinimalApiTests).GetMethod(nameof(Map), BindingFlags.NonPublic | BindingFlags.Static)!;
        foreach (var (number, sample) in Sample.All.Index())
        {
            var result = sample.Make();
            map.MakeGenericMethod(result.GetType()).Invoke(null, [app, number, result]);
        }

        app.MapPost("/route", (Edge<int, int>[] edges) =>
            IntGraph.FromEdges(edges.Select(edge => (edge.Source, edge.Target, edge.Weight))).Dijkstra(0, edges.Length));
        return app;
    }

    /// <summary>Declares the result's own type, since the server inspects that before any request.</summary>
    private static void Map<TResult>(WebApplication app, int number, TResult result)
    {
        app.MapGet($"/plain/{number}", () => result);
        app.MapGet($"/typed/{number}", () => Task.FromResult(TypedResults.Ok(result)));
    }

    private HttpClient Connect() => new(new SocketsHttpHandler { UseProxy = false }) { BaseAddress = new(app.Urls.Single()) };

    private sealed record Trip(int Distance, Edge<int, int>[] Edges);
}
