# The whole deployment on one machine: http://localhost:5080, with its SQLite database in a volume.
# To allow writes, set LIFETABLE_API_KEY in the environment or in a .env file.
services:
  lifetable-api:
    build: .
    image: lifetable-api:1.1.0
    ports:
      - "5080:8080"
    environment:
      Auth__ApiKeys__0: ${LIFETABLE_API_KEY:-}
    volumes:
      - data:/data
      # Uploads are spooled here. A volume, since a tmpfs would hold them in memory.
      - /tmp
    read_only: true
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]
    restart: unless-stopped
    stop_grace_period: 40s

volumes:
  data:
