class Token {
    private String value = "";

<<<<<<< left -- pleach: both sides added `@Deprecated(since = "2.4")`, differently: left has `@Deprecated(since = "2.4")`, right `@Deprecated(since = "3.0")`
    @Deprecated(since = "2.4")
=======
    @Deprecated(since = "3.0")
>>>>>>> right
    @Override
    @SuppressWarnings("unused")
    public String toString() {
        return value;
    }
}
