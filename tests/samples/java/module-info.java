import samples.Modern;

@Deprecated
open module samples.all {
    requires static transitive java.sql;
    requires transitive;
    exports samples to other.one, other.two;
    uses Modern;
    provides Modern with Modern.Open;
}
