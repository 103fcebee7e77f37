kind: Service
name: web
port: 80
---
kind: Service
name: db
port: 55
