enum Kind {
  Open = 'open',
  Close = 'close',
}
