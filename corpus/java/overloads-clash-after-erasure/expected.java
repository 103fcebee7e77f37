import java.util.List;

class Labels {
<<<<<<< left -- pleach: both sides added `Labels.describe(List)`, differently: left has `String describe(List<String> names) {…`, right `String describe(List<Integer> ids) {…`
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
