final
@Deprecated
public
class Cart {
    int size;
}
