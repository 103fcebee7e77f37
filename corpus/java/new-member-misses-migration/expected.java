import org.junit.Test;

public class SumTest {
    @Test
    public void testZero() {
        Sum.of(0);
    }

<<<<<<< left -- pleach: left changed the supertypes and added `Test` to the members, but right's `testOne()` lacks it
=======
    public void testOne() {
        Sum.of(1);
    }
>>>>>>> right
}
