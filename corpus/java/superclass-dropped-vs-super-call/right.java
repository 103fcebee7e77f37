class Cart extends Base {
    void run() {
        print(1);
        super.flush();
    }
}
