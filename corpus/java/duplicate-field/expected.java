class Download {
    private String address;
<<<<<<< left -- pleach: both sides added `Download.timeout`, differently: left has `int timeout = 30;`, right `long timeout = 5_000L;`
    int timeout = 30;
=======
    long timeout = 5_000L;
>>>>>>> right

    String address() {
        return address;
    }

    void redirect(String target) {
        address = target;
    }
}
