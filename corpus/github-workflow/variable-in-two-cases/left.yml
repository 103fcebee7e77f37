env:
  CI: true
  Region: north
