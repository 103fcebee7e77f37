class Shop {
    // Settings
    int port;
}
