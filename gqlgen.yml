schema: [schema.graphqls]
exec:
  filename: resolvers/internal/generated/exec.go
  package: generated
model:
  filename: resolvers/internal/generated/models.go
  package: generated
autobind: [github.com/wardmesh/wardmesh/resolvers/internal/model]
skip_mod_tidy: true
skip_validation: true
omit_root_models: true
omit_complexity: true
omit_gqlgen_version_in_file_notice: true
models:
  Time: {model: github.com/wardmesh/wardmesh/resolvers/internal/model.Time}
  Int: {model: github.com/99designs/gqlgen/graphql.Int}
  # Enums travel as strings; package model translates them.
  Kind: &enum {model: github.com/99designs/gqlgen/graphql.String}
  PrivacyMode: *enum
  Sensitivity: *enum
  Form: *enum
  GrantState: *enum
  Outcome: *enum
  CaseKind: *enum
  CaseState: *enum
  Doubt: *enum
  Scope: *enum
  ChangeKind: *enum
  CollaborationState: *enum
  StepState: *enum
  Seat: {model: github.com/wardmesh/wardmesh/graph.Seat}
  Step:
    fields: {chart: {resolver: true}}
  Case:
    fields: {refilings: {resolver: true}}
  Refiling: {model: github.com/wardmesh/wardmesh/internal/view.Refiling}
  Problem: {model: github.com/wardmesh/wardmesh/meta.Problem}
  Permission: {model: github.com/wardmesh/wardmesh/internal/view.Permission}
  PolicyRefusal: {model: github.com/wardmesh/wardmesh/internal/fault.Policy}
  Impact:
    fields: {people: {resolver: true}, grants: {resolver: true}}
  Term: {model: github.com/wardmesh/wardmesh/ontology.Term}
