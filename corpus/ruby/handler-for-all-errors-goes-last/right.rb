STATUSES = {
  KeyError => 404,
  ArgumentError => 400,
}
