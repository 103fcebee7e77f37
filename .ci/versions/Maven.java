import java.util.Scanner;
import org.apache.maven.artifact.versioning.ComparableVersion;

/** Orders pairs of versions as Maven does. */
class Maven {
    public static void main(String[] arguments) {
        Scanner input = new Scanner(System.in);
        while (input.hasNext()) {
            System.out.println(new ComparableVersion(input.next()).compareTo(new ComparableVersion(input.next())));
        }
    }
}
