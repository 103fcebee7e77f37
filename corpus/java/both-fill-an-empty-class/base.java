class Shop {
}
