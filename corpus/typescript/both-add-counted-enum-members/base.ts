enum Kind {
  Open,
}
