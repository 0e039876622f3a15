apiVersion: apps/v1
kind: Deployment
metadata:
  name: rangecast-ingest
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: rangecast-ingest
  template:
    metadata:
      labels:
        app.kubernetes.io/name: rangecast-ingest
        app.kubernetes.io/part-of: rangecast
    spec:
      containers:
        - name: service
          image: rangecast/ingest:0.1.0
          resources:
            requests: { cpu: "1", memory: 2Gi }
            limits: { memory: 2Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: rangecast-ingest
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: rangecast-ingest
