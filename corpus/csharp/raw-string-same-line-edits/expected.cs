namespace Shop.Jobs;

public static class Defaults
{
    public const string Schedule = """
        {
          "job": "cleanup",
<<<<<<< left
          "wait": { "amount": 90, "unit": "minutes" }
=======
          "wait": { "amount": 5, "unit": "hours" }
>>>>>>> right
        }
        """;
}
