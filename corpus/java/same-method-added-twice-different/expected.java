class Coupon {
    private String code = "";
    private int usesLeft;

    boolean isValid() {
<<<<<<< left
        return !code.isBlank();
=======
        return usesLeft > 0;
>>>>>>> right
    }

    String code() {
        return code;
    }

    void redeem() {
        usesLeft--;
    }
}
