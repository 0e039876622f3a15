apiVersion: apps/v1
kind: Deployment
metadata:
  name: rangecast-projection
spec:
  selector:
    matchLabels:
      app.kubernetes.io/name: rangecast-projection
  template:
    metadata:
      labels:
        app.kubernetes.io/name: rangecast-projection
        app.kubernetes.io/part-of: rangecast
    spec:
      containers:
        - name: service
          image: rangecast/projection:0.1.0
          resources:
            requests: { cpu: "2", memory: 2Gi }
            limits: { memory: 2Gi }
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: rangecast-projection
spec:
  maxUnavailable: 1
  selector:
    matchLabels:
      app.kubernetes.io/name: rangecast-projection
