env:
  CI: true
  REGION: south
