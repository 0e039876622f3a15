# The services alone. An overlay says where Kafka and the store are.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - ingest.yaml
  - cleaning.yaml
  - partition.yaml
  - calibration.yaml
  - projection.yaml
  - uncertainty.yaml
  - gateway.yaml
  - network.yaml
patches:
  - path: every-service.yaml
    target:
      kind: Deployment
configMapGenerator:
  - name: rangecast-settings
    literals:
      - QUARKUS_LOG_CONSOLE_JSON_ENABLED=true
      - RANGECAST_CACHE=/tmp/cache
      - RANGECAST_WORKERS=2
