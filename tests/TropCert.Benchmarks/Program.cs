using TropCert.Benchmarks;

if (args is ["tokenise", var file])
{
    Console.WriteLine(Peers.Tokenise(file));
    return 0;
}

Targets targets = args is [var tropcert, var folder, ..] ? new(tropcert, Directory.CreateDirectory(folder).FullName) : null;
if (targets is null || !args[2..].All(targets.Groups.ContainsKey))
{
    Console.Error.WriteLine($"usage: eng/bench [{string.Join(" | ", new Targets("", "").Groups.Keys)}]...");
    return 2;
}

bool allMet = true;
Console.WriteLine("| what | TropCert | beside it | result | target | met |\n|---|---|---|---|---|---|");
foreach (Row row in (args.Length > 2 ? args[2..] : [.. targets.Groups.Keys]).SelectMany(group => targets.Groups[group]()))
{
    Console.WriteLine($"| {row.What} | {row.Ours} | {row.Peer} | {row.Result} | {row.Target} | {(row.Met ? "yes" : "**no**")} |");
    allMet &= row.Met;
}

return allMet ? 0 : 1;
