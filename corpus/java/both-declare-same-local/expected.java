import java.util.List;

class Importer {
    void run(List<String> rows) {
        System.out.println("Import started");
<<<<<<< left
        int count = rows.size();
        System.out.println(count + " rows read");
=======
>>>>>>> right
        rows.removeIf(String::isBlank);
        rows.replaceAll(String::strip);
        rows.sort(null);
<<<<<<< left
=======
        long count = rows.stream().distinct().count();
        System.out.println(count + " distinct rows");
>>>>>>> right
        System.out.println("Import finished");
    }
}
