enum Kind {
  Open = 'open',
  Close = 'close',
  Wait = 'wait',
}
