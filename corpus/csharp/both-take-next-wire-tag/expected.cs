[ProtoContract]
class Ticket
{
    [ProtoMember(1)]
    public int Seat { get; set; }

    [ProtoMember(2)]
    public string Row { get; set; }

    [ProtoMember(3)]
<<<<<<< left
    public bool Aisle { get; set; }

    [ProtoMember(3)]
=======
>>>>>>> right
    public decimal Fare { get; set; }
}
