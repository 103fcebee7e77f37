using System.Linq;

using var file = File.OpenRead(args[0]);
await using (var other = Open()) { }
int[] numbers = [1, 2, .. args.Select(int.Parse)];
var (first, (_, last)) = (numbers[^1], (numbers[1..], numbers[..]));
(int low, var high) = (low: first * last, 2.5e-3m);

var query =
    from int n in numbers
    join m in numbers on (n) equals m into pairs
    let square = n * n
    where n is int found && found < low
    orderby square descending, n
    group n by n % 2 into parity
    select new { parity.Key, Count = parity.Count() };

var options = new Options(low) { Name = "x", Inner = { [0] = 1 }, Items = { 1, { 2, 3 } } } with { Name = null };
Func<int, Task<int>> twice = static async x => await Task.FromResult<int>(x << 1 >> 1);
var typed = [Pure] int (ref int x, int y = 1) => { return x; };
Action nothing = low > 0 ? () => { } : async delegate { };
options.Handler ??= options?.Items?[0]!.Handler ?? throw new InvalidOperationException(nameof(options));
var arrays = (new int[2][], new[] { 1 }, new (int, string)[3], new int?[] { null }, typeof(Dictionary<,>));
Span<byte> bytes = stackalloc byte[(int)-low + (Size)high + (low) - sizeof(long)];
Options made = new(1, 2), empty = new();

var texts = $"{low,5:0.0#} {{ {(low > 0 ? "a" : $"{'}'}")}" + @"C:\""x""" + $@"{low}\" + "\""u8.Length + $$"""
    { "low": {{low}}, "quote": "" }
    """;

static string Describe(object? value) => value switch
{
    null or "" => "nothing",
    int and (> 0 and <= 9 or -1) => "digit",
    Point(0, var y) { Tag.Length: not 0 } point when y > limit => point.Tag,
    int[] and [_, .. var middle, 0] => $"{middle.Length}",
    (int)Access.Read | 2 => value as string ?? "",
    _ => value is int ? "number" : default,
};

again:
foreach (var (key, count) in query)
{
    switch (key, count)
    {
        case (0, _) when int.TryParse("1", out var parsed): continue;
        default: goto again;
    }
    switch (key)
    {
        case 1:
        case Limit + 1: goto case 3;
        case string { Length: 1 } text: break;
    }
    for (int i = 0, j = 1; i < j; i++, j--) do checked { low += i; } while (false);
    try { lock (file) unsafe { fixed (int* p = &numbers[0]) p->ToString(); } }
    catch (IOException error) when (error.HResult != 0) { throw; }
    catch { }
    finally { if (low < 0) return; else if (low > 0) low--; else ; }
}
