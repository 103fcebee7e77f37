enum Kind {
  Open = 'open',
}
