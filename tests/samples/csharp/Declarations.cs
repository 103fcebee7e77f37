#nullable enable
extern alias Legacy;
global using System;
using static System.Math;
using Point = (int X, int Y);
using unsafe Raw = int*;

[assembly: System.Reflection.AssemblyTitle("Samples")]

namespace Samples.Declarations;

public delegate TResult Map<in T, out TResult>(T value) where T : allows ref struct;

[Flags]
file enum Access : byte { None, Read = 1 << 0, [Obsolete] Write = 2, All = Read | Write, }

public abstract record Shape(string Name);
public sealed record class Circle(double Radius = 1) : Shape("circle"), IComparable<Circle>;
public readonly record struct Size(int Width, int Height);
public unsafe ref struct Buffer
{
    private fixed byte bytes[16];
    private ref readonly int first;
    private delegate* unmanaged[Cdecl]<ref int, void> callback;
}

public interface INumber<T> where T : class?, INumber<T>, new()
{
    static abstract T operator checked +(T left, T right);
    static virtual bool operator true(T value) => true;
}

public partial class Store<T>(int capacity) : IEnumerable<T>
{
    private const int Limit = 0x_FF, Floor = -1;
    private static readonly int[,] Grid = { { 1, 2 }, { 3, 4 } };

    static Store() { }
    public Store() : this(capacity: 16) { }
    ~Store() => Clear();

    public required string Name { get; init; } = "";
    public partial int Count { get; private set; }
    public (int Low, int High)? Range => null;
    public T this[int index, params ReadOnlySpan<int> rest] { get => default!; set { } }

    public event EventHandler? Changed, Closed;
    event Action INotify.Cleared { add { } remove { } }

    public static implicit operator int(Store<T> store) => store.Count;
    public static Store<T> operator >>>(Store<T> store, int by) => store;

    IEnumerator<T> IEnumerable<T>.GetEnumerator() { yield break; }

    [return: NotNull, MaybeNull]
    [Tagged<int>(1, Name = "x")]
    protected internal async Task<T?> LoadAsync<TKey>([In] scoped ref readonly TKey key, string @class = "") => default;
};
