namespace Games;

public partial class Scoreboard
{
    private int points;

    public void Score(int amount) => points += amount;

<<<<<<< left
    public void Reset() => points = 0;
=======
>>>>>>> right
}

public partial class Scoreboard
{
    private int round = 1;

    public void NextRound() => round++;

<<<<<<< left
=======
    public void Reset() => round = 1;
>>>>>>> right
}
