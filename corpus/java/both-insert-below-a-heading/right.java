class Shop {
    // Settings
    String host;
    int port;
}
