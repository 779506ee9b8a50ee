# Two replicas on PostgreSQL, behind nginx at http://localhost:5080.
# Set POSTGRES_PASSWORD and LIFETABLE_API_KEY in the environment or in a .env file.
services:
  proxy:
    image: nginx:stable-alpine
    ports:
      - "5080:8080"
    volumes:
      - ./nginx.conf:/etc/nginx/conf.d/default.conf:ro
    networks: [front]
    depends_on:
      lifetable-api:
        condition: service_healthy
    restart: unless-stopped

  lifetable-api:
    build: ../..
    image: lifetable-api:1.1.0
    deploy:
      replicas: 2
    environment:
      Storage__Provider: postgres
      ConnectionStrings__LifeTables: Host=database;Database=lifetables;Username=lifetables;Password=${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD};GSS Encryption Mode=Disable
      Auth__ApiKeys__0: ${LIFETABLE_API_KEY:-}
      Network__TrustedProxies__0: 172.28.5.0/24
    volumes:
      - /tmp
    networks: [front, back]
    depends_on:
      database:
        condition: service_healthy
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped
    stop_grace_period: 40s

  database:
    image: postgres:15
    environment:
      POSTGRES_DB: lifetables
      POSTGRES_USER: lifetables
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    networks: [back]
    healthcheck:
      test: [CMD, pg_isready, -h, localhost, -U, lifetables]
      interval: 5s
      retries: 20
    restart: unless-stopped

networks:
  front:
    ipam:
      config:
        - subnet: 172.28.5.0/24
  back:
    internal: true

volumes:
  database:
