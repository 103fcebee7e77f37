import com.sun.source.tree.*;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.type.TypeMirror;

/** Describes an attributed file in the terms of outline.py. */
final class Outline extends TreePathScanner<Void, Void> {
    private static final Pattern PACKAGE = Pattern.compile("\\b([a-z][a-z0-9]*\\.)+(?=[A-Z])");

    private final Trees trees;
    private final CompilationUnitTree unit;
    private final String text;
    private final List<Map<String, Object>> nodes = new ArrayList<>();
    private final List<Map<String, Object>> symbols = new ArrayList<>();
    private final Map<Element, List<Integer>> uses = new HashMap<>();

    static Map<String, Object> of(JavacTask task, CompilationUnitTree unit) throws IOException {
        var outline = new Outline(Trees.instance(task), unit);
        outline.scan(new TreePath(unit), null);
        return Map.of("nodes", outline.nodes, "symbols", outline.symbols);
    }

    private Outline(Trees trees, CompilationUnitTree unit) throws IOException {
        this.trees = trees;
        this.unit = unit;
        this.text = unit.getSourceFile().getCharContent(true).toString();
    }

    @Override
    public Void scan(Tree tree, Void unused) {
        // What javac makes up, such as a default constructor, has no end in the text.
        if (span(tree) == null) {
            return null;
        }
        describe(new TreePath(getCurrentPath(), tree));
        return super.scan(tree, unused);
    }

    private void describe(TreePath path) {
        Tree tree = path.getLeaf();
        Tree parent = path.getParentPath().getLeaf();
        var parts = new LinkedHashMap<String, Object>();
        var node = new LinkedHashMap<String, Object>();
        String kind = null;
        if (tree instanceof IdentifierTree name) {
            use(path, name.getName());
        } else if (tree instanceof MemberSelectTree select) {
            use(path, select.getIdentifier());
        } else if (tree instanceof MemberReferenceTree reference) {
            use(path, reference.getName());
        } else if (tree instanceof ImportTree) {
            kind = "import";
        } else if (tree instanceof MethodTree method && method.getBody() != null) {
            kind = "function";
            describeMethod(path, method, parts);
        } else if (tree instanceof VariableTree variable) {
            kind = parent instanceof ClassTree ? "field" : parent instanceof MethodTree ? "parameter" : "declare";
            int after = span(variable.getType()) == null ? start(tree) : start(variable.getType()) + 1;
            parts.put("name", declare(path, kind.equals("declare") ? "local" : kind, variable.getName(), after));
            parts.put("type", span(variable.getType()));
            parts.put("value", span(variable.getInitializer()));
        } else if (tree instanceof MethodInvocationTree call) {
            kind = "call";
            int callee = end(call.getMethodSelect());
            parts.put("callee", span(call.getMethodSelect()));
            parts.put("arguments", List.of(text.indexOf('(', callee) + 1, end(call) - 1));
            node.put("items", call.getArguments().stream().map(this::span).toList());
        } else if (tree instanceof IfTree branch) {
            kind = "if";
            parts.put("condition", span(((ParenthesizedTree) branch.getCondition()).getExpression()));
            parts.put("then", span(branch.getThenStatement()));
            parts.put("else", span(branch.getElseStatement()));
        } else if (tree instanceof ReturnTree exit) {
            kind = "return";
            parts.put("value", span(exit.getExpression()));
        } else if (loopBody(tree) != null) {
            kind = "loop";
            parts.put("body", span(loopBody(tree)));
        } else if (tree instanceof LambdaExpressionTree) {
            kind = "lambda";
        } else if (tree instanceof BinaryTree) {
            kind = "binary";
        } else if (tree instanceof LiteralTree) {
            kind = "literal";
        } else if (tree instanceof ExpressionStatementTree) {
            kind = "simple";
        } else if (tree instanceof StatementTree && !(tree instanceof BlockTree || tree instanceof ClassTree)) {
            kind = "statement";
        }
        if (kind == null) {
            return;
        }
        if (tree instanceof StatementTree && (parent instanceof BlockTree || parent instanceof CaseTree)) {
            parts.put("block", span(parent));
        }
        if (tree instanceof ExpressionTree) {
            node.put("type", spell(trees.getTypeMirror(path)));
        }
        node.putAll(Map.of("kind", kind, "span", span(tree), "parts", parts));
        nodes.add(node);
    }

    private void describeMethod(TreePath path, MethodTree method, Map<String, Object> parts) {
        Tree result = method.getReturnType();
        CharSequence name = result == null
                ? ((ClassTree) path.getParentPath().getLeaf()).getSimpleName()
                : method.getName();
        int after = result == null ? start(method) : end(result);
        int open = text.indexOf('(', find(name, after)) + 1;
        var parameters = method.getParameters();
        int close = text.indexOf(')', parameters.isEmpty() ? open : end(parameters.get(parameters.size() - 1)));
        parts.put("name", declare(path, result == null ? "constructor" : "function", name, after));
        parts.put("parameters", List.of(open, close));
        parts.put("result", span(result));
        parts.put("body", span(method.getBody()));
    }

    /** Records the symbol that a tree declares, and returns the span of its name. */
    private List<Integer> declare(TreePath path, String kind, CharSequence name, int after) {
        Element element = trees.getElement(path);
        int at = find(name, after);
        boolean member = !kind.equals("local") && !kind.equals("parameter");
        TypeMirror type = element instanceof ExecutableElement method ? method.getReturnType() : element.asType();
        symbols.add(Map.of(
                "name", name.toString(),
                "kind", kind,
                "type", spell(type),
                "at", at,
                "scope", span(path.getParentPath().getLeaf()),
                "owner", member ? element.getEnclosingElement().toString() : "",
                "private", !member || element.getModifiers().contains(Modifier.PRIVATE),
                "static", element.getModifiers().contains(Modifier.STATIC),
                "uses", usesOf(element)));
        return List.of(at, at + name.length());
    }

    private void use(TreePath path, CharSequence name) {
        int at = end(path.getLeaf()) - name.length();
        if (text.startsWith(name.toString(), at)) {
            usesOf(trees.getElement(path)).add(at);
        }
    }

    private List<Integer> usesOf(Element element) {
        return uses.computeIfAbsent(element, key -> new ArrayList<>());
    }

    /** The public tree API has no position for a declared name. */
    private int find(CharSequence name, int after) {
        var matcher = Pattern.compile("\\b" + Pattern.quote(name.toString()) + "\\b").matcher(text);
        return matcher.find(after) ? matcher.start() : after;
    }

    private static Tree loopBody(Tree tree) {
        if (tree instanceof ForLoopTree loop) {
            return loop.getStatement();
        }
        if (tree instanceof EnhancedForLoopTree loop) {
            return loop.getStatement();
        }
        if (tree instanceof DoWhileLoopTree loop) {
            return loop.getStatement();
        }
        return tree instanceof WhileLoopTree loop ? loop.getStatement() : null;
    }

    private static String spell(TypeMirror type) {
        String name = type == null ? "void" : PACKAGE.matcher(type.toString()).replaceAll("");
        return name.equals("void") ? "" : name.replace(",", ", ");
    }

    private List<Integer> span(Tree tree) {
        return tree == null || end(tree) <= start(tree) ? null : List.of(start(tree), end(tree));
    }

    private int start(Tree tree) {
        return (int) trees.getSourcePositions().getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) trees.getSourcePositions().getEndPosition(unit, tree);
    }
}
