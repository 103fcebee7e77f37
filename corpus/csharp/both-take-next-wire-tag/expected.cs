[ProtoContract]
class Ticket
{
    [ProtoMember(1)]
    public int Seat { get; set; }

    [ProtoMember(2)]
    public string Row { get; set; }

    [ProtoMember(3)]
<<<<<<< left -- pleach: `3` would stand twice where all values were distinct
    public bool Aisle { get; set; }

    [ProtoMember(3)]
=======
>>>>>>> right
    public decimal Fare { get; set; }
}
