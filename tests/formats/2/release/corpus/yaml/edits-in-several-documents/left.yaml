kind: Secret
text: hush
---
kind: Service
name: web
port: 80
---
kind: Service
name: store
port: 54
