namespace Shop.Orders;

public enum OrderState
{
    // Open
    Draft = 0,
    Placed = 1,
    Paid = 2,
<<<<<<< left
    OnHold = 5,
=======
>>>>>>> right

    // Closed
    Delivered = 3,
    Cancelled = 4,
<<<<<<< left
=======
    Refunded = 5,
>>>>>>> right
}
