import java.util.Scanner;
import org.gradle.api.internal.artifacts.ivyservice.ivyresolve.strategy.DefaultVersionComparator;
import org.gradle.api.internal.artifacts.ivyservice.ivyresolve.strategy.VersionParser;

/** Orders pairs of versions as Gradle does. */
class Gradle {
    public static void main(String[] arguments) {
        var order = new DefaultVersionComparator().asVersionComparator();
        var parser = new VersionParser();
        Scanner input = new Scanner(System.in);
        while (input.hasNext()) {
            System.out.println(order.compare(parser.transform(input.next()), parser.transform(input.next())));
        }
    }
}
