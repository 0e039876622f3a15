# Nothing reaches a service but its metrics' reader, and the gateway's clients.
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: rangecast-metrics
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/part-of: rangecast
  policyTypes: [Ingress]
  ingress:
    - from:
        - namespaceSelector:
            matchLabels:
              kubernetes.io/metadata.name: monitoring
      ports:
        - port: 8080
---
apiVersion: networking.k8s.io/v1
kind: NetworkPolicy
metadata:
  name: rangecast-gateway
spec:
  podSelector:
    matchLabels:
      app.kubernetes.io/name: rangecast-gateway
  policyTypes: [Ingress]
  ingress:
    - ports:
        - port: 8080
