class Shop {
    // Settings
    int retries;
    String host;
    int port;
}
