#!/usr/bin/env bash
# Builds a small OpenTelemetry Collector into the user's cache, unless there is one on PATH or it is built already.
set -euo pipefail
manifest="$(cd "$(dirname "$0")" && pwd)/collector-manifest.yml"
cache="${XDG_CACHE_HOME:-$HOME/.cache}/tokenwire/collector"

if command -v otelcol-contrib otelcol >/dev/null; then exit 0; fi
if [ -x "$cache/build/otelcol" ] && cmp -s "$manifest" "$cache/built-from.yml"; then exit 0; fi
command -v go >/dev/null || { echo 'Building the Collector needs a current Go on PATH.' >&2; exit 1; }

mkdir -p "$cache"
cd "$cache"
version="$(grep -om1 'v0\.[0-9.]*' "$manifest")"
go run "go.opentelemetry.io/collector/cmd/builder@$version" --config "$manifest"
cp "$manifest" built-from.yml
