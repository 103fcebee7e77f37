using System.Collections.Generic;
using System.Linq;

public class Ledger
{
    private readonly List<decimal> entries = new();

    public int Count => entries.Count;

<<<<<<< left -- pleach: `Total` would be declared twice
    public decimal Total => entries.Sum();
=======
>>>>>>> right

    public void Add(decimal amount) => entries.Add(amount);

    public decimal Largest() => entries.Max();

<<<<<<< left -- pleach: `Total` would be declared twice
=======
    public decimal Total(decimal fee) => entries.Sum() + fee;
>>>>>>> right
}
