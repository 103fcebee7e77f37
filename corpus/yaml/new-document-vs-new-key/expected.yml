kind: Service
port: 80
---
kind: Secret
