# Helpers for .ci/run. Whatever is started here is stopped on exit.

export MSBUILDDISABLENODEREUSE=1
work=$(mktemp -d)
chmod 755 "$work"
started=()
postgres_bin=""

finish() {
  ((${#started[@]} == 0)) || kill "${started[@]}" 2>/dev/null || true
  [[ -z $postgres_bin ]] || as_postgres pg_ctl -D "$work/postgres/data" -m fast stop >/dev/null || true
  wait
  rm -rf "$work"
}
trap finish EXIT

step() { printf '\n== %s\n' "$1"; }

free_port() { python3 -c 'import socket; s = socket.socket(); s.bind(("127.0.0.1", 0)); print(s.getsockname()[1])'; }

as_postgres() { (cd / && runuser -u postgres -- "$postgres_bin/$1" "${@:2}"); }

start_postgres() {
  postgres_bin=$(printf '%s\n' /usr/lib/postgresql/*/bin | sort -V | tail -n 1)
  postgres_port=$(free_port)
  install -d -o postgres "$work/postgres"
  as_postgres initdb -A trust -E UTF8 -D "$work/postgres/data" >/dev/null
  as_postgres pg_ctl -D "$work/postgres/data" -l "$work/postgres/log" -o "-h 127.0.0.1 -p $postgres_port -k $work/postgres" -w start >/dev/null
}

# serve URL COMMAND...: runs the command in the background until the service at the URL is ready.
serve() {
  local log="$work/service-${#started[@]}.log"
  "${@:2}" >"$log" 2>&1 &
  started+=($!)
  curl -fs --retry 60 --retry-delay 1 --retry-all-errors "$1/health/ready" >/dev/null || { cat "$log"; return 1; }
}

# expect TEXT COMMAND...: the command's output must hold the text.
expect() {
  local output
  output=$("${@:2}")
  [[ $output == *"$1"* ]] || { echo "Expected '$1' from ${*:2}, and got: ${output:0:500}"; return 1; }
}
