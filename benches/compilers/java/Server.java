import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import javax.tools.Diagnostic;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/**
 * Compiles one file at a time in place of its namesake in java.base. toolchain.py gives the protocol.
 *
 * <p>One process serves all requests and generates no code, since starting javac costs many times what a file does.
 */
public final class Server {
    private static final List<String> OPTIONS = List.of("-proc:none", "-Xlint:none", "--limit-modules", "java.base");

    private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    private final StandardJavaFileManager files = compiler.getStandardFileManager(null, null, StandardCharsets.UTF_8);
    private final Path patch;

    public static void main(String[] arguments) throws IOException {
        var server = new Server(Path.of(arguments[0]));
        var requests = new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8));
        for (String line; (line = requests.readLine()) != null; ) {
            String[] words = line.split("\t");
            System.out.println(json(server.answer(words[0], Path.of(words[1]), Path.of(words[2]))));
        }
    }

    private Server(Path scratch) throws IOException {
        patch = Files.createDirectories(scratch.resolve("patch"));
        files.handleOption("--patch-module", List.of("java.base=" + patch).iterator());
    }

    private Map<String, Object> answer(String verb, Path path, Path input) throws IOException {
        Path file = Files.copy(input, patch.resolve(path.getFileName()));
        try {
            var diagnostics = new DiagnosticCollector<JavaFileObject>();
            var sources = files.getJavaFileObjects(file);
            var task = (JavacTask) compiler.getTask(null, files, diagnostics, OPTIONS, null, sources);
            CompilationUnitTree unit = task.parse().iterator().next();
            task.analyze();
            for (var diagnostic : diagnostics.getDiagnostics()) {
                if (diagnostic.getKind() == Diagnostic.Kind.ERROR) {
                    String message = diagnostic.getMessage(Locale.ROOT).replaceAll("\\s+", " ");
                    return Map.of("error", "line " + diagnostic.getLineNumber() + ": " + message);
                }
            }
            return verb.equals("outline") ? Outline.of(task, unit) : Map.of();
        } finally {
            Files.delete(file);
        }
    }

    private static String json(Object value) {
        if (value instanceof Map<?, ?> map) {
            return map.entrySet().stream()
                    .filter(entry -> entry.getValue() != null)
                    .map(entry -> json(entry.getKey()) + ":" + json(entry.getValue()))
                    .collect(Collectors.joining(",", "{", "}"));
        }
        if (value instanceof Collection<?> items) {
            return items.stream().map(Server::json).collect(Collectors.joining(",", "[", "]"));
        }
        if (value instanceof String text) {
            return '"' + text.replace("\\", "\\\\").replace("\"", "\\\"") + '"';
        }
        return value.toString();
    }
}
