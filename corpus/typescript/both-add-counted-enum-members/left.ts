enum Kind {
  Open,
  Close,
}
