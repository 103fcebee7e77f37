<<<<<<< left -- pleach: `List` would be declared twice
import java.awt.List;
=======
>>>>>>> right
import java.io.File;
import java.net.URI;
import java.nio.file.Path;
import java.time.Instant;
<<<<<<< left -- pleach: `List` would be declared twice
=======
import java.util.List;
>>>>>>> right

class Attachment {
    List picker = new List(5);
    File file;
    URI source;
    Path folder;
    Instant added;
    List<String> tags = List.of();
}
