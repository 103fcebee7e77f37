<<<<<<< left
final
@Deprecated
public class Cart {
=======
@Deprecated
public
abstract class Cart {
>>>>>>> right
    int size;
}
