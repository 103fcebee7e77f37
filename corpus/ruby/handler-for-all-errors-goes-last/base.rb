STATUSES = {
  KeyError => 404,
}
