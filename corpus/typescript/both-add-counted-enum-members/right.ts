enum Kind {
  Open,
  Wait,
}
