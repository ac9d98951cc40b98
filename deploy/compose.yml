# POSTGRES_PASSWORD=… docker compose -f deploy/compose.yml up --build
# The first start prints the set-up link. Put a proxy with TLS in front of port 3000.

services:
  bot:
    build:
      context: ..
      dockerfile: deploy/Dockerfile
    restart: unless-stopped
    stop_grace_period: 30s
    depends_on:
      database:
        condition: service_healthy
    environment:
      DATABASE_URL: postgres://bot:${POSTGRES_PASSWORD:?choose a password of letters and digits}@database/bot
      PUBLIC_URL: ${PUBLIC_URL:-}
      GITHUB_API_URL: ${GITHUB_API_URL:-}
    ports:
      - "127.0.0.1:3000:3000"
    volumes:
      - credentials:/data
    read_only: true
    # Native libraries are unpacked here and loaded.
    tmpfs:
      - /tmp:exec,mode=1777
    cap_drop: [ALL]
    security_opt: ["no-new-privileges:true"]

  database:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: bot
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD}
    volumes:
      - database:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, bot]
      interval: 5s
      retries: 12

volumes:
  credentials:
  database:
