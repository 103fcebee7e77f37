namespace Shop.Orders;

public enum OrderState
{
    // Open
    Draft = 0,
    Placed = 1,
    Paid = 2,
<<<<<<< left -- pleach: `5` would be declared twice
    OnHold = 5,
=======
>>>>>>> right

    // Closed
    Delivered = 3,
    Cancelled = 4,
<<<<<<< left -- pleach: `5` would be declared twice
=======
    Refunded = 5,
>>>>>>> right
}
