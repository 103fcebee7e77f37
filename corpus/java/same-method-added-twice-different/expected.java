class Coupon {
    private String code = "";
    private int usesLeft;

    boolean isValid() {
<<<<<<< left -- pleach: both sides added `Coupon.isValid()`, differently: left has `…return !code.isBlank();…`, right `…return usesLeft > 0;…`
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
