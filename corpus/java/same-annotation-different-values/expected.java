class Token {
    private String value = "";

<<<<<<< left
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
