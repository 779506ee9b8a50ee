apiVersion: apps/v1
kind: Deployment
metadata:
  name: lifetable-api
spec:
  selector:
    matchLabels:
      app: lifetable-api
  template:
    metadata:
      labels:
        app: lifetable-api
      annotations:
        prometheus.io/scrape: "true"
        prometheus.io/port: "8080"
    spec:
      automountServiceAccountToken: false
      terminationGracePeriodSeconds: 45
      securityContext:
        runAsNonRoot: true
        runAsUser: 1654
        runAsGroup: 1654
        seccompProfile:
          type: RuntimeDefault
      containers:
        - name: lifetable-api
          # Build it from the Dockerfile, and name your registry here.
          image: lifetable-api:1.1.0
          ports:
            - name: http
              containerPort: 8080
          env:
            - name: Storage__Provider
              value: postgres
          envFrom:
            - secretRef:
                name: lifetable-api
          resources:
            requests:
              cpu: 500m
              memory: 320Mi
            limits:
              cpu: "2"
              memory: 2Gi
              ephemeral-storage: 10Gi
          startupProbe:
            httpGet: { path: /health/live, port: http }
            periodSeconds: 2
            failureThreshold: 90
          livenessProbe:
            httpGet: { path: /health/live, port: http }
            timeoutSeconds: 5
          readinessProbe:
            httpGet: { path: /health/ready, port: http }
            timeoutSeconds: 9
          lifecycle:
            # Keeps answering while the pod is taken out of the service.
            preStop:
              exec:
                command: [sleep, "5"]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - name: uploads
              mountPath: /tmp
      volumes:
        - name: uploads
          emptyDir:
            sizeLimit: 8Gi
