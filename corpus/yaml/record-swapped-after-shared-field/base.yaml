- kind: host
  name: oak
  port: 80
- kind: host
  name: elm
  port: 80
