# `make test` needs Go, Node.js 20.19 or later, a C compiler and Chromium. It installs the rest, and
# Chromium too where apt-get can.

GOLANGCI_LINT_VERSION := v2.15.0
GOLANGCI_LINT := .tools/golangci-lint-$(GOLANGCI_LINT_VERSION)
NODE_MODULES := ui/node_modules/.package-lock.json
GENERATED := resolvers/internal/generated ui/src/api/generated.ts ui/dist go.mod go.sum

.PHONY: build generate test lint current go-test browser-test chromium
.NOTPARALLEL:

build:
	go build -o wardmesh .

generate: $(NODE_MODULES)
	go tool gqlgen generate
	cd ui && npm run generate && npm run build
	go mod tidy

test: current lint go-test browser-test

# Compares with the files as they were, not with git, so that it also works on uncommitted changes.
current: $(NODE_MODULES)
	@rm -rf .tools/before && mkdir -p .tools/before && tar cf - $(GENERATED) | tar xf - -C .tools/before
	$(MAKE) generate
	@for path in $(GENERATED); do diff -rq .tools/before/$$path $$path || \
		{ echo "$$path was out of date and has been made anew: commit it." >&2; exit 1; }; done

lint: $(GOLANGCI_LINT) $(NODE_MODULES)
	$(GOLANGCI_LINT) run
	cd ui && npm run lint && npm run typecheck

# A fixed seed keeps the property tests from failing by chance. Plain `go test` tries new ones.
go-test:
	RAPID_SEED=1 go test -race ./...

browser-test: $(NODE_MODULES) chromium
	go build -o .tools/wardmesh .
	cd ui && npm test

chromium:
	@test -n "$$CHROMIUM" || command -v chromium >/dev/null || { \
		command -v apt-get >/dev/null || { echo "Install Chromium, or set CHROMIUM to its path." >&2; exit 1; }; \
		sudo=$$(test "$$(id -u)" = 0 || echo sudo); \
		$$sudo apt-get update -q && $$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qy chromium; }

$(GOLANGCI_LINT):
	GOBIN="$(CURDIR)/.tools" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION)
	mv .tools/golangci-lint $@

$(NODE_MODULES): ui/package-lock.json
	cd ui && npm ci
