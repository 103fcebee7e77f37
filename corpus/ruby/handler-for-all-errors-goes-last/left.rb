STATUSES = {
  KeyError => 404,
  StandardError => 500,
}
