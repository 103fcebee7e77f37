- kind: host
  name: fir
  port: 80
- kind: host
  name: elm
  port: 80
