class Download {
    private String address;
<<<<<<< left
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
