import java.util.List;

class Tags {
    List<String> names;

    void clear() {}

<<<<<<< left -- pleach: left removed `import java.util.*;`, right added a use of `Map`, which may need it
=======
    Map<String, Integer> counts;
>>>>>>> right
}
