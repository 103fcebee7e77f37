home:
  path: /
  controller: Home
