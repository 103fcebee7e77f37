class Log {
    String line(String a, String b, Exception e) {
        return "Lost " + a + ": " + e;
    }
}
