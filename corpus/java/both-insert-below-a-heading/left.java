class Shop {
    // Settings
    int retries;
    int port;
}
