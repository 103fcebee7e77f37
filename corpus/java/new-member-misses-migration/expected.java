import org.junit.Test;

public class SumTest {
    @Test
    public void testZero() {
        Sum.of(0);
    }

<<<<<<< left
=======
    public void testOne() {
        Sum.of(1);
    }
>>>>>>> right
}
