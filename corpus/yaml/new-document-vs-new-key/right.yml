kind: Service
port: 80
