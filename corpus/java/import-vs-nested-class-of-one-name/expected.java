import java.util.List;
import java.util.Map;

class Shop {
    static class List {}

    void a() {}

    void b() {}

<<<<<<< left -- pleach: left changed what is meant by `List`, right added a use of it
    void c() {}
=======
    void c(List<String> all) {}
>>>>>>> right
}
