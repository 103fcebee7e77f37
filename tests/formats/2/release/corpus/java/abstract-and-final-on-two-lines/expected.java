<<<<<<< left -- pleach: left chose `final`, right chose `abstract`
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
