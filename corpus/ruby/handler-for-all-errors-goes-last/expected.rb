STATUSES = {
  KeyError => 404,
  ArgumentError => 400,
  StandardError => 500,
}
