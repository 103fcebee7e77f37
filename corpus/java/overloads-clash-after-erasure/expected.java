import java.util.List;

class Labels {
<<<<<<< left
    String describe(List<String> names) {
        return "Items " + String.join(", ", names);
=======
    String describe(List<Integer> ids) {
        return ids.size() + " numbered items";
>>>>>>> right
    }

    String describe(String name) {
        return "Item " + name;
    }

    String none() {
        return "No items";
    }
}
