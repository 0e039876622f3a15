# Kafka in the cluster by Strimzi, and scaling by KEDA. Both operators must be installed.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: rangecast
resources:
  - ../../base
  - kafka.yaml
  - topics.yaml
  - scaling.yaml
configMapGenerator:
  - name: rangecast-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=rangecast-kafka-bootstrap:9092
      - RANGECAST_S3_ENDPOINT=https://s3.example.org
      - RANGECAST_S3_BUCKET=rangecast
