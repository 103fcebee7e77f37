import java.util.List;

class Importer {
    void run(List<String> rows) {
        System.out.println("Import started");
<<<<<<< left -- pleach: `count` would be declared twice
        int count = rows.size();
=======
>>>>>>> right
        System.out.println(count + " rows read");
        rows.removeIf(String::isBlank);
        rows.replaceAll(String::strip);
        rows.sort(null);
<<<<<<< left -- pleach: `count` would be declared twice
=======
        long count = rows.stream().distinct().count();
>>>>>>> right
        System.out.println(count + " distinct rows");
        System.out.println("Import finished");
    }
}
