enum Kind {
  Open = 'open',
  Wait = 'wait',
}
