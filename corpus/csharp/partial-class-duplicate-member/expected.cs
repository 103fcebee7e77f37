namespace Games;

public partial class Scoreboard
{
    private int points;

    public void Score(int amount) => points += amount;

<<<<<<< left -- pleach: `Reset()` would be there twice
    public void Reset() => points = 0;
=======
>>>>>>> right
}

public partial class Scoreboard
{
    private int round = 1;

    public void NextRound() => round++;

<<<<<<< left -- pleach: `Reset()` would be there twice
=======
    public void Reset() => round = 1;
>>>>>>> right
}
