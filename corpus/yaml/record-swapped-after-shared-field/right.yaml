- kind: host
  name: oak
  port: 443
- kind: host
  name: elm
  port: 80
