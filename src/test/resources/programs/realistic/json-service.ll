// A client and a server of one request talk JSON over loopback.
// runtime: dotnet
use System;
use System.Collections.Generic;
use System.IO;
use System.Linq;
use System.Net;
use System.Net.Http;
use System.Net.Http.Json;
use System.Net.Sockets;
use System.Text;
use System.Text.Json;
use System.Text.Json.Nodes;
use System.Threading.Tasks;

auto Summarize = JsonNode(JsonNode order)
{
    auto prices = order["prices"].AsArray().Select(int(JsonNode price) { return (int)price; });
    auto summary = JsonObject();
    summary["for"] = order["name"].GetValue<string>();
    summary["total"] = prices.Sum();
    summary["range"] = JsonArray(prices.Min(), prices.Max());
    return summary;
};

auto Serve = void(TcpClient connection)
{
    auto reader = StreamReader(connection.GetStream());
    int length;
    for (auto header = reader.ReadLine(); header != ""; header = reader.ReadLine())
        if (header.StartsWith("Content-Length:", StringComparison.OrdinalIgnoreCase))
            length = int.Parse(header.Split(':', StringSplitOptions.TrimEntries)[1]);
    auto body = char[length];
    reader.ReadBlock(body, 0, length);

    auto answer = Summarize(JsonNode.Parse(string(body))).ToJsonString();
    auto writer = StreamWriter(connection.GetStream());
    writer.Write("HTTP/1.1 200 OK\r\nContent-Type: application/json\r\nContent-Length: {0}\r\n\r\n{1}", answer.Length, answer);
    writer.Dispose();
};

entry auto Main = void()
{
    auto listener = TcpListener(IPAddress.Loopback, 0);
    listener.Start();
    auto server = Task.Run(void() { Serve(listener.AcceptTcpClient()); });

    auto order = Dictionary<string, object>();
    order["name"] = "Ona";
    order["prices"] = {4, 9, 2};
    auto handler = HttpClientHandler();
    handler.UseProxy = false;
    auto content = StringContent(JsonSerializer.Serialize(order), Encoding.UTF8, "application/json");
    auto response = HttpClient(handler).PostAsync("http://" + listener.LocalEndpoint, content).Result;
    server.Wait();
    listener.Stop();
    Console.WriteLine(response.StatusCode); // out: OK

    auto summary = response.Content.ReadFromJsonAsync<JsonElement>().Result;
    for (auto property in summary.EnumerateObject())
        Console.WriteLine("{0} {1}", property.Name, property.Value.ValueKind);
    // out: for String
    // out: total Number
    // out: range Array
    JsonElement total;
    if (summary.TryGetProperty("total", total))
        Console.WriteLine(total.GetInt32() + " " + summary.GetProperty("range").Deserialize<List<int>>()[1]); // out: 15 9

    try
    {
        JsonDocument.Parse("[1,\n]");
    }
    catch (JsonException mistake)
    {
        Console.WriteLine(mistake.LineNumber); // out: 1
    }
};
