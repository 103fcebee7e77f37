import java.util.List;

class Importer {
    void run(List<String> rows) {
        System.out.println("Import started");
<<<<<<< left
        int count = rows.size();
=======
>>>>>>> right
        System.out.println(count + " rows read");
        rows.removeIf(String::isBlank);
        rows.replaceAll(String::strip);
        rows.sort(null);
<<<<<<< left
=======
        long count = rows.stream().distinct().count();
>>>>>>> right
        System.out.println(count + " distinct rows");
        System.out.println("Import finished");
    }
}
