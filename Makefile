# `make test` needs Go, Node.js 20.19 or later and a C compiler. It also needs Chromium, curl, Orthanc with its
# DICOMweb plugin, a JDK 17 or later and Maven, which it installs where apt-get can. Everything else it fetches itself.

GOLANGCI_LINT_VERSION := v2.15.0
GOLANGCI_LINT := .tools/golangci-lint-$(GOLANGCI_LINT_VERSION)
NODE_MODULES := ui/node_modules/.package-lock.json
NEO4J := .tools/neo4j/Server.class
NEO4J_SOURCE := internal/neo4jtest/server
GENERATED := resolvers/internal/generated resolvers/promised.graphqls ui/src/api/generated.ts ui/dist go.mod go.sum

# Built as a release is, so that the linter, the tests and the release's own tests share one build cache.
export CGO_ENABLED := 0
export GOFLAGS := $(filter-out -trimpath,$(shell go env GOFLAGS)) -trimpath

.PHONY: bench bench-quick bench-tools build dist fuzz generate test lint lint-bench current go-test race-test neo4j neo4j-test fault-test browser-test chromium orthanc
.NOTPARALLEL:

build:
	go build -o wardmesh .

# VERSION names the release, in place of what git describe says.
dist:
	rm -rf dist
	go run ./internal/release -version '$(VERSION)'

generate: $(NODE_MODULES)
	go tool gqlgen generate
	cd ui && npm run generate && npm run build
	go mod tidy

test: current lint go-test race-test neo4j-test browser-test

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
go-test: orthanc
	@$(call need,curl,curl)
	RAPID_SEED=1 go test ./...

# The walks make thousands of calls, one at a time, to test decisions. Once, in go-test, is enough for them.
WALKS := AgreeWithTheReference|GainsARecordAlone|HiddenIDAnswers|MeetsNothing|SayNothing|OfTheWalk|LargestWorkflow|ChangesNothingFor

# Watching for races makes a test five times slower, so it is kept to the packages that run goroutines.
# SQLite, which is C turned into Go, is left out.
race-test: orthanc
	CGO_ENABLED=1 go test -race -gcflags='modernc.org/...=-d=checkptr=0' -gcflags='modernc.org/sqlite/lib=-race=false -d=checkptr=0' \
		-skip '$(WALKS)|Killing|FullDisk|BackupMoves|Orthanc' ./internal/apitest ./internal/faulttest ./graph/... $(addprefix ./internal/,audit auth pacs site throttle web)

# Each package starts its own Neo4j. With NEO4J_URI they share one database, and so take turns.
neo4j-test: neo4j orthanc
	WARDMESH_TEST_NEO4J=1 go test -count=1 -timeout 20m -p $(if $(NEO4J_URI),1,2) -skip '$(WALKS)|Orthanc|TheGateway' \
		./internal/faulttest ./internal/apitest ./graph/neo4j

# The full run of what `make test` runs briefly.
fault-test: neo4j
	go test -count=1 -timeout 1h -v ./internal/faulttest -kills 100
	WARDMESH_TEST_NEO4J=1 go test -count=1 -timeout 1h -v ./internal/faulttest -kills 100

# `go test` replays the seeds and testdata/fuzz. This looks for new inputs, for FUZZTIME a target.
FUZZTIME := 30s
fuzz:
	@git grep -o '^func Fuzz[A-Za-z]*' -- '*_test.go' | while IFS=': ' read -r file _ target; do \
		go test "./$$(dirname "$$file")" -run '^$$' -fuzz "^$$target\$$" -fuzztime $(FUZZTIME) -fuzzminimizetime 2s || exit 1; done

browser-test: $(NODE_MODULES) chromium orthanc
	go build -o .tools/wardmesh .
	cd ui && npm test

# docs/performance.md has the method. BENCH takes further flags: see `.tools/bench -help`.
bench: bench-tools neo4j orthanc
	cd bench && ../.tools/bench $(BENCH)

bench-quick: bench-tools
	cd bench && ../.tools/bench -parts engines -institutions 3 -rounds 3 -round 1s $(BENCH)

lint-bench: $(GOLANGCI_LINT) bench-tools
	cd bench && ../$(GOLANGCI_LINT) run && go test ./...

bench-tools:
	@ls /usr/lib/postgresql/*/bin/initdb >/dev/null 2>&1 || $(call need,initdb,postgresql)
	go build -o .tools/wardmesh .
	cd bench && go build -o ../.tools/bench .

# $(call need,COMMAND,DEBIAN PACKAGE)
need = command -v $(1) >/dev/null || $(call install,$(2))
install = { \
	command -v apt-get >/dev/null || { echo "Install $(1) first." >&2; exit 1; }; \
	sudo=$$(test "$$(id -u)" = 0 || echo sudo); \
	$$sudo apt-get update -q && $$sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qy $(1); }

chromium:
	@test -n "$$CHROMIUM" || $(call need,chromium,chromium)

# The tests start their own. Debian's service is masked first, since it would open the DICOM port.
orthanc:
	@test -n "$$ORTHANC" -o -f /usr/share/orthanc/plugins/libOrthancDicomWeb.so || { \
		! test -d /run/systemd/system || $$(test "$$(id -u)" = 0 || echo sudo) systemctl mask orthanc; \
		$(call install,orthanc orthanc-dicomweb); }

neo4j: $(NEO4J)

$(NEO4J): $(NEO4J_SOURCE)/pom.xml $(NEO4J_SOURCE)/Server.java
	@$(call need,javac,default-jdk-headless)
	@$(call need,mvn,maven)
	rm -rf $(@D)
	mvn -q -B -f $< org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies \
		-DincludeScope=runtime -DoutputDirectory="$(CURDIR)/$(@D)"
	javac -proc:none -cp '$(@D)/*' -d $(@D) $(NEO4J_SOURCE)/Server.java

$(GOLANGCI_LINT):
	GOBIN="$(CURDIR)/.tools" go install github.com/golangci/golangci-lint/v2/cmd/golangci-lint@$(GOLANGCI_LINT_VERSION)
	mv .tools/golangci-lint $@

$(NODE_MODULES): ui/package-lock.json
	cd ui && npm ci
