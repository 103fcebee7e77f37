@Deprecated
public
abstract class Cart {
    int size;
}
