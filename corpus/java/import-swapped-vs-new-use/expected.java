import java.sql.Date;

class Booking {
    private Date day;

    void moveTo(long millis) {
        day = new Date(millis);
    }

    Date day() {
        return day;
    }
<<<<<<< left
=======

    void moveToToday() {
        day = new Date();
    }
>>>>>>> right
}
