# What can be checked of deploy/ and the Dockerfile without a container engine. Sourced by .ci/run.

step "Deployment files"
docker-compose config -q
POSTGRES_PASSWORD=x docker-compose -f deploy/compose/docker-compose.yml config -q
systemd-analyze verify deploy/systemd/lifetable-api.service
npm install --silent --prefix "$work/node" kubernetes-models@4.5.1 yaml@2.8.1
NODE_PATH="$work/node/node_modules" node .ci/check-manifests.cjs deploy/kubernetes/*.yaml

step "The Dockerfile's steps, from only the files that it copies, run by a user other than root"
mkdir "$work/source"
git ls-files -z -co --exclude-standard global.json 'Directory.*' .editorconfig src examples | xargs -0 cp --parents -t "$work/source"
# Without its ahead-of-time compilation, which downloads a compiler.
(cd "$work/source" && dotnet publish src/LifeTableApi --configuration Release --output "$work/app" --verbosity quiet)
chmod -R a+rX "$work/app"
install -d -o nobody "$work/data"
port=$(free_port)
published_url="http://127.0.0.1:$port"
as_nobody=(env -C "$work/app" HOME=/nonexistent setpriv --reuid=nobody --regid=nogroup --clear-groups dotnet LifeTableApi.dll)
serve "$published_url" env ASPNETCORE_URLS="$published_url" Auth__ApiKeys__0=ci ConnectionStrings__LifeTables="Data Source=$work/data/lifetables.db" "${as_nobody[@]}"
expect ready env ASPNETCORE_HTTP_PORTS="$port" "${as_nobody[@]}" healthcheck

step "A database file that turns read-only"
put=(curl -s -X PUT -H 'X-Api-Key: ci' -H 'Content-Type: application/json' -d @examples/put-table.json)
chmod a-w "$work/data/lifetables.db"
expect storage-unavailable "${put[@]}" "$published_url/api/v1/reference/tables/ours/male"
expect storage-unavailable curl -s "$published_url/health/ready"
chmod u+w "$work/data/lifetables.db"
expect ready curl -fs "$published_url/health/ready"

step "The proxy's configuration, in front of PostgreSQL; then backup and restore"
postgres=(-h 127.0.0.1 -p "$postgres_port" -U postgres)
on_postgres() {
  serve "http://127.0.0.1:$1" env Storage__Provider=postgres Auth__ApiKeys__0=ci \
    ConnectionStrings__LifeTables="Host=127.0.0.1;Port=$postgres_port;Username=postgres;Database=$2" "${as_nobody[@]}" --urls "http://127.0.0.1:$1"
}
"$postgres_bin/createdb" "${postgres[@]}" live
replica_port=$(free_port)
on_postgres "$replica_port" live
proxy_port=$(free_port)
cat >"$work/nginx.conf" <<CONF
daemon off; pid $work/nginx.pid; events {}
http { access_log off; $(sed "s/lifetable-api:8080/127.0.0.1:$replica_port/; s/listen 8080/listen 127.0.0.1:$proxy_port/" deploy/compose/nginx.conf)
}
CONF
serve "http://127.0.0.1:$proxy_port" nginx -e stderr -c "$work/nginx.conf"
expect 58.48 curl -fs --data-binary @examples/chile-1970-rates.csv "http://127.0.0.1:$proxy_port/api/v1/batch/from-rates"
expect '"e0":75.99' "${put[@]}" "http://127.0.0.1:$proxy_port/api/v1/reference/tables/ours/male"
for path in metrics metrics/ Metrics %6Detrics /metrics metrics//..; do
  status=$(curl -s --path-as-is -o "$work/answer" -w '%{http_code}' "http://127.0.0.1:$proxy_port/$path")
  if grep -q '^# TYPE' "$work/answer"; then echo "/$path shows the metrics, with status $status"; exit 1; fi
done

"$postgres_bin/pg_dump" "${postgres[@]}" --format=custom --file="$work/backup.dump" live
"$postgres_bin/createdb" "${postgres[@]}" restored
"$postgres_bin/pg_restore" "${postgres[@]}" --no-owner --dbname=restored "$work/backup.dump"
replica_port=$(free_port)
on_postgres "$replica_port" restored
expect '"e0":75.99' curl -fs "http://127.0.0.1:$replica_port/api/v1/reference/tables/ours/male"

step "Behind PgBouncer in transaction mode, setting up a database leaves no lock"
"$postgres_bin/createdb" "${postgres[@]}" pooled
bouncer_port=$(free_port)
cat >"$work/pgbouncer.ini" <<CONF
[databases]
pooled = host=127.0.0.1 port=$postgres_port user=postgres
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = $bouncer_port
unix_socket_dir =
auth_type = any
pool_mode = transaction
default_pool_size = 2
CONF
pgbouncer --quiet --user nobody "$work/pgbouncer.ini" &
started+=($!)
replica_port=$(free_port)
postgres_port=$bouncer_port on_postgres "$replica_port" pooled
expect '"e0":75.99' "${put[@]}" "http://127.0.0.1:$replica_port/api/v1/reference/tables/ours/male"
expect '0 locks' "$postgres_bin/psql" "${postgres[@]}" -Atc "SELECT count(*) || ' locks' FROM pg_locks WHERE locktype = 'advisory'"
