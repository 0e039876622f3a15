# What every service's pod has. It is a patch, so the name below is not used.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: every-service
spec:
  template:
    spec:
      automountServiceAccountToken: false
      # Kubernetes would set RANGECAST_GATEWAY_* and KAFKA_* variables, which read as settings.
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        seccompProfile: { type: RuntimeDefault }
      containers:
        - name: service
          ports:
            - { name: http, containerPort: 8080 }
          envFrom:
            - configMapRef: { name: rangecast-settings }
            - secretRef: { name: rangecast-store }
          startupProbe:
            httpGet: { path: /q/health/live, port: http }
            periodSeconds: 5
            failureThreshold: 120
          livenessProbe:
            httpGet: { path: /q/health/live, port: http }
            timeoutSeconds: 10
          readinessProbe:
            httpGet: { path: /q/health/ready, port: http }
            timeoutSeconds: 10
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities: { drop: [ALL] }
          volumeMounts:
            - { name: temporary, mountPath: /tmp }
      volumes:
        - name: temporary
          emptyDir: {}
