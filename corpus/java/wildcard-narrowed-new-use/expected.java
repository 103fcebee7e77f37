import java.util.List;

class Tags {
    List<String> names;

    void clear() {}

<<<<<<< left
=======
    Map<String, Integer> counts;
>>>>>>> right
}
