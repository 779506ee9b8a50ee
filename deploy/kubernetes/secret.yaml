# Fill these in on a copy that is not committed. Left empty, the key keeps writes off.
apiVersion: v1
kind: Secret
metadata:
  name: lifetable-api
stringData:
  ConnectionStrings__LifeTables: Host=postgres;Database=lifetables;Username=lifetables;Password=;GSS Encryption Mode=Disable
  Auth__ApiKeys__0: ""
