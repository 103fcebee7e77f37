package samples;

import module java.base;
import static java.util.Map.*;

@SuppressWarnings({"unchecked", "rawtypes",})
public sealed interface Modern<@Deprecated T extends Comparable<? super T> & Cloneable> permits Modern.Pair, Modern.Open {
    record Pair<A>(A first, int... rest) implements Modern<String> {
        Pair {
            java.util.Objects.requireNonNull(first);
        }
    }

    non-sealed class Open implements Modern<String> {
        int caf\u00e9 = 0x1.8p-1 > 1e-3 ? 0b1_0 : '\u005c'', größe[] = {,};

        Open(Modern<T> Modern.this, int size) {
            if (size < 0) throw new IllegalArgumentException();
            <String>this();
        }
    }

    @interface Marker {
        String[] value() default {};
    }

    enum Planet {
        @Deprecated PLUTO(1) { int size() { return 0; } }, ;
        Planet(int rank) {}
    }

    default Object describe(Object shape, java.util.@Marker List<int @Marker []> all) throws Exception {
        var text = """
            a "text" block \""" with { braces
            """;
        Runnable none = (Runnable & java.io.Serializable) () -> {};
        java.util.function.IntFunction<java.util.List<String>[]> make = java.util.List<String>[]::new;
        try (var _ = open(); this.resource;) {
            outer: for (int i = 0, j = 1; i < j; i++, j >>>= 1) for (var _ : all) continue outer;
        } catch (final RuntimeException | Error _) {
            assert shape instanceof Pair<?>(String name, _) && !name.isEmpty() : int[].class;
        }
        return switch (shape) {
            case Pair<?>(var first, int[] rest) when rest.length > (int) -1L -> { yield first; }
            case Open _, String _ -> shape.new Inner<>() {};
            case null, default -> Modern.super.<T>describe(null);
        };
    }
}
