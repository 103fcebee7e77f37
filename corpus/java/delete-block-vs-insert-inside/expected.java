import java.util.List;

class Outbox {
    private int dropped;

    void enqueue(List<String> queue, String message) {
<<<<<<< left
=======
        if (queue.size() >= 100) {
            System.err.println("Outbox is full");
            queue.remove(0);
            dropped++;
        }
>>>>>>> right
        queue.add(message);
    }
}
