# Each stage scales on its group's lag, over all the topics that it reads.
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: rangecast-ingest
spec:
  scaleTargetRef: { name: rangecast-ingest }
  minReplicaCount: 1
  maxReplicaCount: 12
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: rangecast-kafka-bootstrap.rangecast.svc:9092
        consumerGroup: rangecast.ingest
        lagThreshold: "4"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: rangecast-cleaning
spec:
  scaleTargetRef: { name: rangecast-cleaning }
  minReplicaCount: 1
  maxReplicaCount: 12
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: rangecast-kafka-bootstrap.rangecast.svc:9092
        consumerGroup: rangecast.cleaning
        lagThreshold: "4"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: rangecast-partition
spec:
  scaleTargetRef: { name: rangecast-partition }
  minReplicaCount: 1
  maxReplicaCount: 12
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: rangecast-kafka-bootstrap.rangecast.svc:9092
        consumerGroup: rangecast.partition
        lagThreshold: "4"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: rangecast-calibration
spec:
  scaleTargetRef: { name: rangecast-calibration }
  minReplicaCount: 1
  maxReplicaCount: 48
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: rangecast-kafka-bootstrap.rangecast.svc:9092
        consumerGroup: rangecast.calibration
        lagThreshold: "4"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: rangecast-projection
spec:
  scaleTargetRef: { name: rangecast-projection }
  minReplicaCount: 1
  maxReplicaCount: 48
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: rangecast-kafka-bootstrap.rangecast.svc:9092
        consumerGroup: rangecast.projection
        lagThreshold: "4"
        offsetResetPolicy: earliest
---
apiVersion: keda.sh/v1alpha1
kind: ScaledObject
metadata:
  name: rangecast-uncertainty
spec:
  scaleTargetRef: { name: rangecast-uncertainty }
  minReplicaCount: 1
  maxReplicaCount: 48
  triggers:
    - type: kafka
      metadata:
        bootstrapServers: rangecast-kafka-bootstrap.rangecast.svc:9092
        consumerGroup: rangecast.uncertainty
        lagThreshold: "4"
        offsetResetPolicy: earliest
