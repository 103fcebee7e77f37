package shop;;

import module java.base;
import java.util.*;;

/** Valid code at the edge of the rules that the grammar is strict about. */
@SuiteClasses({Strict.class, int[].class, Map.Entry.class,})
@GroupSequence({Strict.class, Open.class})
@SuppressWarnings({})
@Tag("a") @org.junit.Tag("b")
sealed /* only here */ class Strict<T extends Number & Comparable<T> & Cloneable> permits Open {
    private abstract static class Part {}

    record Row(int first, @Checked String @Checked ... rest) {}

    Strict(int size, String... names) {
        if (size < 0) throw new IllegalArgumentException();
        super();
        this.size = size;
    }

    int pick(Object value, int code) {
        BiConsumer<String, String> drop = (_, _) -> {};
        BiConsumer<String, String[]> typed = (String _, String... rest) -> {};
        again: while (code > 0) { if (code == 1) break again; else continue again; }
        try (var _ = open()) {}
        try { run(); } catch (Exception _) { return 0; } catch (final Throwable all) { throw all; } finally {}
        switch (code) {
            case DEBUG ? 1 : 2: break;
            default: return 1;
            case 3: { return 2; }
        }
        return switch (value) {
            case Integer n when n > 0 ? small : large -> 2;
            case String _ -> 1;
            default -> 0;
        };
    }
}
