#!/usr/bin/env dotnet
#:sdk Microsoft.NET.Sdk.Web
#:package Humanizer@2.14.1
// C# 14, and valid code at the edge of the rules that the grammar is strict about.
extern alias Old;
global using System;
global using static System.Math;
using System.Linq;

Console.WriteLine(nameof(List<>) + nameof(Dictionary<,>.Keys));

public static class Extensions
{
    extension(string text) { public bool IsEmpty => text.Length == 0; }
    extension(string) { public static string Hello => "hello"; }
    extension(ref int number) { public void Raise() => number++; }
    extension<T>([NotNull] IEnumerable<T> all) where T : class, IComparable<T>, new()
    {
        public static IEnumerable<T> operator +(IEnumerable<T> a, IEnumerable<T> b) => a.Concat(b);
    }

    static void Log<T>(this T self, ref readonly int at = 0, int level = 1, params ReadOnlySpan<int> rest)
        where T : IDisposable, new(), allows ref struct { }
}

[Usage(Targets.All, inherit: true, Multiple = true, Name = "a")]
partial class Counter
{
    public partial Counter(int start);
    public partial Counter(int start) : this() { }
    public partial event Action Changed;
    public partial event Action Changed { add { } remove { } }
    public string Name { get => field ?? ""; private init => field = value; }
    public void operator +=(int step) { }
    public void operator checked ++() { }
    public void operator >>>=(int bits) { }

    int Run(Counter? other, bool small)
    {
        other?.Name = "a";
        other?.Items?[0] += 1;
        Parser parse = (text, out result) => int.TryParse(text, out result);
        Visitor visit = (ref a, in b, scoped c, ref readonly d, _, _) => 1;
        int[] sizes = small?[1]:[2];
        var first = small ? sizes?[0] : 0;
        var raw = $"""a {Quote("""b""")} c""" + $$"""{ "a": {{{Quote("""b""")}}} }""";
        try { }
        catch (Exception) when (small) { }
        catch (IOException) { }
        catch (Exception error) { }
        catch { }
        switch (first) { case > 1: goto done; case 0: break; }
        done: return first switch { 1 => 1, var n when n > 1 => n, _ => 0, };
    }
}
