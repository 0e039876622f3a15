# A Kafka service outside the cluster, over TLS with SASL. KAFKA_SASL_JAAS_CONFIG goes in the secret.
apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
namespace: rangecast
resources:
  - ../../base
configMapGenerator:
  - name: rangecast-settings
    behavior: merge
    literals:
      - KAFKA_BOOTSTRAP_SERVERS=kafka.example.org:9093
      - KAFKA_SECURITY_PROTOCOL=SASL_SSL
      - KAFKA_SASL_MECHANISM=SCRAM-SHA-512
      - RANGECAST_S3_ENDPOINT=https://s3.example.org
      - RANGECAST_S3_BUCKET=rangecast
