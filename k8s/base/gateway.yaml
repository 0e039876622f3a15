apiVersion: apps/v1
kind: Deployment
metadata:
  name: rangecast-gateway
spec:
  replicas: 2
  selector:
    matchLabels:
      app.kubernetes.io/name: rangecast-gateway
  template:
    metadata:
      labels:
        app.kubernetes.io/name: rangecast-gateway
        app.kubernetes.io/part-of: rangecast
    spec:
      containers:
        - name: service
          image: rangecast/gateway:0.1.0
          resources:
            requests: { cpu: "1", memory: 2Gi }
            limits: { memory: 2Gi }
          env:
            - name: RANGECAST_ACCESS_WRITER_TOKENS
              valueFrom:
                secretKeyRef: { name: rangecast-access, key: writer-tokens }
            - name: RANGECAST_ACCESS_READER_TOKENS
              valueFrom:
                secretKeyRef: { name: rangecast-access, key: reader-tokens, optional: true }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: rangecast-gateway
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: rangecast-gateway
---
apiVersion: v1
kind: Service
metadata:
  name: rangecast-gateway
spec:
  selector:
    app.kubernetes.io/name: rangecast-gateway
  ports:
    - { name: http, port: 80, targetPort: http }
