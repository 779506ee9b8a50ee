apiVersion: v1
kind: Service
metadata:
  name: lifetable-api
spec:
  selector:
    app: lifetable-api
  ports:
    - name: http
      port: 80
      targetPort: http
