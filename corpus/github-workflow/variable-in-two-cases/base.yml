env:
  CI: true
