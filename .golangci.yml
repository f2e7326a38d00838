version: "2"
linters:
  enable: [bodyclose, depguard, errorlint, gocritic, gosec, misspell, nilerr, nolintlint, revive, unconvert, unparam]
  settings:
    depguard:
      rules:
        # Imports point one way: ontology, graph, then meta and access, view, sharing, the transports.
        ontology:
          files: ["**/ontology/*.go", "!$test"]
          allow: [$gostd, gonum.org, github.com/wardmesh/wardmesh/internal/turtle]
        graph:
          files: ["**/graph/*.go", "!$test"]
          allow: [$gostd, github.com/go-json-experiment/json, github.com/wardmesh/wardmesh/ontology]
        meta:
          files: ["**/meta/*.go", "!$test"]
          allow: [$gostd, github.com/cedar-policy/cedar-go]
        pure:
          list-mode: strict
          files: ["**/internal/access/*.go", "**/internal/view/*.go", "**/internal/collab/*.go", "**/internal/identity/*.go", "**/internal/names/*.go", "!$test"]
          allow:
            - $gostd
            - net/url
            - golang.org/x/text
            - github.com/wardmesh/wardmesh/ontology
            - github.com/wardmesh/wardmesh/graph$
            - github.com/wardmesh/wardmesh/internal/access
            - github.com/wardmesh/wardmesh/internal/collab
            - github.com/wardmesh/wardmesh/internal/fault
            - github.com/wardmesh/wardmesh/internal/identity
            - github.com/wardmesh/wardmesh/internal/names
            - github.com/wardmesh/wardmesh/internal/schedule
            - github.com/wardmesh/wardmesh/internal/words
          deny:
            - {pkg: os, desc: decisions do no I/O}
            - {pkg: net, desc: decisions do no I/O}
        core:
          list-mode: lax
          files: ["**/internal/{sharing,site,auth,notify,audit,backup,ingest,pacs,dicom}/**", "!$test"]
          deny:
            - {pkg: github.com/99designs/gqlgen, desc: no GraphQL type reaches the core}
            - {pkg: database/sql, desc: no SQL type reaches the core}
            - {pkg: github.com/wardmesh/wardmesh/graph/sqlite, desc: the core knows only graph.Store}
            - {pkg: github.com/wardmesh/wardmesh/graph/neo4j, desc: the core knows only graph.Store}
            - {pkg: github.com/neo4j, desc: no Cypher type reaches the core}
            - {pkg: github.com/wardmesh/wardmesh/resolvers, desc: transports import the core}
            - {pkg: github.com/wardmesh/wardmesh/internal/web, desc: transports import the core}
  exclusions:
    paths: [ui/node_modules]
    rules:
      # schema.graphqls documents these names.
      - {path: resolvers/internal/model/, linters: [revive], text: "^exported:"}
      - {path: _test\.go, linters: [gosec, unparam]}
formatters:
  enable: [gofmt]
issues:
  max-issues-per-linter: 0
  max-same-issues: 0
