#!/bin/bash
# Makes the files of this folder anew, with the release's program as its argument. It needs curl and jq.
set -euo pipefail
release=$(realpath "$1")
cd "$(dirname "$0")"
export WARDMESH_DATA=$(mktemp -d)

"$release" serve --listen 127.0.0.1:0 --log-level warn >"$WARDMESH_DATA/said" &
server=$!
trap 'kill $server 2>/dev/null || true; rm -rf "$WARDMESH_DATA"' EXIT
until grep -q 'ready at' "$WARDMESH_DATA/said"; do kill -0 $server; sleep 0.2; done
url=$(sed -n 's/.*ready at //p' "$WARDMESH_DATA/said")

post() { curl -sS --noproxy '*' --fail-with-body -H 'Content-Type: application/json' "$url$1" -d "${@:2}"; }
token() { "$release" token --days 700 "$@" | grep -o 'wm_[A-Z0-9]*'; }
ask() { post /graphql "$(jq -n --arg query "$2" '{$query}')" -H "Authorization: Bearer $1" | jq 'if .errors then error else .data end'; }
change() { ask "$1" "mutation{$2}" | jq -r '.[].id'; }
inDays() { date -u -d "$1 days" +%FT%TZ; }

operator=$(token --operator)
change "$operator" 'changeGraph(input:{nodes:[
  {id:"by-api",kind:PATIENT,name:"Tom Twice",born:"1985-11-12",identifiers:["https://example.org/mrn|mrn-registered"]}]}){nodes{id}}'
"$release" import export.ndjson
"$release" import roster.csv
change "$operator" 'changeGraph(input:{nodes:[{id:"duplicate",kind:PATIENT,name:"P. Placeholder"}],
  links:[{source:"duplicate",relation:"admittedTo",target:"Location/ward"}],
  records:[{id:"of-duplicate",name:"ECG",patient:"duplicate",holder:"Organization/general",segment:"procedures"},
    {id:"of-by-api",name:"Address",patient:"by-api",holder:"Organization/general",segment:"demographics"}]}){nodes{id}}'

patient=$(token --person Patient/inpatient)
physician=$(token --person Practitioner/physician)
merge=$(change "$(token --person admin)" 'proposeMerge(duplicate:"duplicate",into:"Patient/inpatient",reason:"The same person"){id}')
change "$(token --person officer)" "settleCase(id:\"$merge\",accept:true){id}"
change "$physician" 'changeGraph(input:{records:[
  {name:"Ward round",patient:"Patient/inpatient",holder:"Organization/general",segment:"notes",text:"Slept well. Café at 8."}]}){records{id}}'
share() { change "$1" "createGrant(input:{grantee:\"$2\",records:[\"$3\"],until:\"$(inDays 5)\"}){id}"; }
share "$patient" grantee Observation/plain
share "$physician" grantee Observation/no-category
change "$patient" "revokeGrant(id:\"$(share "$patient" Practitioner/clinic-doctor Observation/plain)\"){id}"
change "$patient" 'createBlock(input:{patient:"Patient/inpatient",blocked:"blocked-nurse"}){id}'
change "$(token --person Practitioner/visit-doctor)" 'breakGlass(patient:"mrn-in-bed",reason:"Collapsed in the corridor"){id}'

code=$("$release" invite --person Practitioner/nurse | grep -oE '[A-Z2-7]{26}')
post /auth/accept "{\"code\":\"$code\",\"username\":\"noor\",\"password\":\"a fictional pass phrase\"}"

# What the release answers: for each record, who reads it.
readers=$(for record in $(ask "$operator" '{nodes(kind:RECORD){nodes{id}}}' | jq -r '.nodes.nodes[].id'); do
  ask "$operator" "{whoCanAccess(record:\"$record\"){nodes{person{id}}}}" | jq --arg record "$record" '{($record): [.whoCanAccess.nodes[].person.id] | unique}'
done | jq -s add)
now=$(ask "$operator" '{me{now}}' | jq .me.now)
kill $server && wait $server

rm -f backup.ndjson.gz
"$release" backup backup.ndjson.gz
jq -nS --argjson at "$now" --arg token "$physician" --argjson readers "$readers" '{$at, $token, $readers}' >answers.json
gzip -9nc "$WARDMESH_DATA/wardmesh.db" >wardmesh.db.gz
chmod 644 backup.ndjson.gz
