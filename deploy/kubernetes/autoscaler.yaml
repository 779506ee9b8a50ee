apiVersion: autoscaling/v2
kind: HorizontalPodAutoscaler
metadata:
  name: lifetable-api
spec:
  scaleTargetRef:
    apiVersion: apps/v1
    kind: Deployment
    name: lifetable-api
  minReplicas: 2
  # Each replica holds up to 10 connections, of PostgreSQL's default 100.
  maxReplicas: 8
  metrics:
    - type: Resource
      resource:
        name: cpu
        target:
          type: Utilization
          averageUtilization: 70
