class Form {
    void name() {
        add(Kind.TEXT, "name");
    }

    void city() {
        add(Kind.TEXT, "city");
    }

    void done() {}

    void street() {
<<<<<<< left -- pleach: `KindText` is now `TEXT`
=======
        add(Kind.KindText, "street");
>>>>>>> right
    }
}
