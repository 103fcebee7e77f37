kind: Service
---
kind: Secret
