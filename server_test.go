package main

import (
	"bufio"
	"errors"
	"fmt"
	"io"
	"net/http"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"
)

// The test binary doubles as wardmesh, so that each command is a process of its own.
func TestMain(m *testing.M) {
	if os.Getenv("RUN_AS_WARDMESH") != "" {
		main()
	}
	os.Exit(m.Run())
}

func command(t *testing.T, args ...string) *exec.Cmd {
	cmd := exec.CommandContext(t.Context(), os.Args[0], args...)
	cmd.Env = append(os.Environ(), "RUN_AS_WARDMESH=1")
	return cmd
}

func run(t *testing.T, args ...string) string {
	t.Helper()
	out, err := command(t, args...).Output()
	if exit, ok := errors.AsType[*exec.ExitError](err); ok {
		t.Fatalf("wardmesh %v: %v\n%s", args, err, exit.Stderr)
	} else if err != nil {
		t.Fatal(err)
	}
	return strings.TrimSuffix(string(out), "\n")
}

func fails(t *testing.T, code int, message string, args ...string) {
	t.Helper()
	out, err := command(t, args...).CombinedOutput()
	if exit, ok := errors.AsType[*exec.ExitError](err); !ok || exit.ExitCode() != code || !strings.Contains(string(out), message) {
		t.Errorf("wardmesh %v: got %v and %q, want exit code %d and %q", args, err, out, code, message)
	}
}

// listen starts a server. Stop ends it as Ctrl+C would, and returns the rest of its output.
func listen(t *testing.T, args ...string) (address string, stop func() string) {
	t.Helper()
	cmd := command(t, append(args, "--listen", "127.0.0.1:0")...)
	cmd.Stderr = os.Stderr
	pipe, err := cmd.StdoutPipe()
	if err = errors.Join(err, cmd.Start()); err != nil {
		t.Fatal(err)
	}
	out := bufio.NewReader(pipe)
	line, _ := out.ReadString('\n')
	address, ready := strings.CutPrefix(strings.TrimSpace(line), "Wardmesh is ready at ")
	if !ready {
		t.Fatalf("wardmesh %v printed %q", args, line)
	}
	return address, func() string {
		t.Helper()
		signalErr := cmd.Process.Signal(os.Interrupt)
		rest, readErr := io.ReadAll(out)
		if err := errors.Join(signalErr, readErr, cmd.Wait()); err != nil {
			t.Errorf("stopping: %v", err)
		}
		return string(rest)
	}
}

func post(t *testing.T, url, token, body, want string) {
	t.Helper()
	request, err := http.NewRequestWithContext(t.Context(), http.MethodPost, url, strings.NewReader(body))
	if err != nil {
		t.Fatal(err)
	}
	request.Header = http.Header{"Content-Type": {"application/json"}, "Authorization": {"Bearer " + token}}
	response, err := http.DefaultClient.Do(request)
	if err != nil {
		t.Fatal(err)
	}
	defer func() { _ = response.Body.Close() }()
	if answer, _ := io.ReadAll(response.Body); !strings.Contains(string(answer), want) {
		t.Errorf("%s: got %s, want %s", body, answer, want)
	}
}

func ask(t *testing.T, address, token, query, want string) {
	t.Helper()
	post(t, address+"/graphql", token, fmt.Sprintf(`{"query":%q}`, query), want)
}

func TestCommandsWorkBesideARunningServer(t *testing.T) {
	t.Parallel()
	data := filepath.Join(t.TempDir(), "new", "site")
	fails(t, 1, "there is no site", "token", "--data", data, "--operator", "--revoke")
	fails(t, 1, "there is no site", "invite", "--data", data, "--operator")
	address, stop := listen(t, "serve", "--data", data)
	operator := run(t, "token", "--data", data, "--operator")
	ask(t, address, operator, `mutation{changeGraph(input:{nodes:[{id:"p",kind:PATIENT,name:"Pat Sample"}]}){nodes{id}}}`, `"id":"p"`)

	patient := run(t, "token", "--data", data, "--person", "p")
	ask(t, address, patient, `{me{person{name}}}`, "Pat Sample")
	run(t, "token", "--data", data, "--person", "p", "--revoke")
	ask(t, address, patient, `{me{person{name}}}`, "UNAUTHENTICATED")

	fails(t, 1, `no person with the id "P"`, "token", "--data", data, "--person", "P")
	fails(t, 1, "does not hold that role", "token", "--data", data, "--person", "p", "--role", "Nurse")
	fails(t, 2, "--operator", "token", "--data", data)
	fails(t, 1, "--listen", "serve", "--data", data, "--listen", strings.TrimPrefix(address, "http://"))
	stop()
}

func TestTheSetUpLinkIsPrintedUntilItIsUsed(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	_, stop := listen(t, "serve", "--data", data)
	_, code, printed := strings.Cut(strings.TrimSpace(stop()), "/#/welcome/")
	if !printed {
		t.Fatal("a fresh server printed no set-up link")
	}
	const form = `{"code":%q,"username":"op","password":"a long enough password"}`
	address, stop := listen(t, "serve", "--data", data)
	post(t, address+"/auth/accept", "", fmt.Sprintf(form, code), "used already or has run out")
	code = strings.TrimPrefix(run(t, "invite", "--data", data, "--operator"), "/#/welcome/")
	post(t, address+"/auth/accept", "", fmt.Sprintf(form, code), "{}")
	stop()

	if _, stop = listen(t, "serve", "--data", data); strings.Contains(stop(), "welcome") {
		t.Error("a site with an operator printed a set-up link")
	}
	fails(t, 1, "holds a real site", "demo", "--data", data, "--listen", "127.0.0.1:0")
}

func TestTheDemoStaysApartFromRealSites(t *testing.T) {
	t.Parallel()
	data := t.TempDir()
	for _, address := range []string{":0", "0.0.0.0:0", "[::]:0"} {
		fails(t, 1, "only on a loopback address", "demo", "--listen", address)
	}
	address, stop := listen(t, "demo", "--data", data)
	physician := run(t, "token", "--data", data, "--person", "physician")
	ask(t, address, physician, `{grants{nodes{state}}}`, "ACTIVE")
	post(t, address+"/demo/clock", physician, fmt.Sprintf(`{"advanceSeconds":%v}`, (72*time.Hour).Seconds()), "{}")
	stop()

	address, stop = listen(t, "demo", "--data", data)
	ask(t, address, physician, `{grants(current:false){nodes{state}}}`, `[{"state":"EXPIRED"}]`)
	stop()
	fails(t, 1, "belongs to the demo", "serve", "--data", data, "--listen", "127.0.0.1:0")
}

func TestARunningServerTakesOnANewOntology(t *testing.T) {
	t.Parallel()
	data, file := t.TempDir(), filepath.Join(t.TempDir(), "site.ttl")
	set := func(turtle string) []string {
		if err := os.WriteFile(file, []byte(turtle), 0o600); err != nil {
			t.Fatal(err)
		}
		return []string{"ontology", "set", "--data", data, file}
	}
	address, stop := listen(t, "serve", "--data", data)
	defer stop()
	fails(t, 1, "site.ttl: line 2, column 14", set("\n<genetics> a :Segment .")...)

	run(t, set("<genetics> a <https://wardmesh.example/ontology#Segment> .")...)
	ask(t, address, run(t, "token", "--data", data, "--operator"), `mutation{changeGraph(input:{
		nodes:[{id:"p",kind:PATIENT,name:"P"},{id:"h",kind:INSTITUTION,name:"H"}],
		records:[{name:"R",patient:"p",holder:"h",segment:"genetics"}]}){records{segment}}}`, `"segment":"genetics"`)

	fails(t, 1, `unknown segment "genetics"`, set("")...)
	if shown := run(t, "ontology", "show", "--data", data); !strings.Contains(shown, "<genetics>") {
		t.Errorf("got %q", shown)
	}
}

func TestAStoresAddressIsCheckedAndHoldsNoPassword(t *testing.T) {
	t.Parallel()
	fails(t, 1, "must not hold credentials", "token", "--operator", "--store", "neo4j://neo4j:secret@127.0.0.1:1")
	fails(t, 1, "is not like neo4j://", "token", "--operator", "--store", "postgres://127.0.0.1:1")
	fails(t, 1, "USER/PASSWORD", "token", "--operator", "--store", "bolt+s://127.0.0.1:1", "--store-credentials", os.DevNull)
	if queries := run(t, "cypher", "--data", t.TempDir()); !strings.Contains(queries, "not decisions") || !strings.Contains(queries, "'departmentCare'") {
		t.Errorf("got %s", queries)
	}
}

func TestTheAuditCommands(t *testing.T) {
	t.Parallel()
	data, checkpoint := t.TempDir(), filepath.Join(t.TempDir(), "checkpoint.json")
	fails(t, 1, "there is no site", "audit", "verify", "--data", data)
	address, stop := listen(t, "demo", "--data", data)
	ask(t, address, run(t, "token", "--data", data, "--person", "nurse"), `{check(input:{record:"patient/record-1"}){allowed}}`, "true")
	stop()
	if csv := run(t, "audit", "export", "--data", data, "--patient", "patient"); !strings.Contains(csv, "was told that they may read “Chest X-ray, ") {
		t.Errorf("the last check before a stop is missing from %s", csv)
	}

	save := func(content string) {
		if err := os.WriteFile(checkpoint, []byte("\ufeff"+content+"\r\n"), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	pinned := run(t, "audit", "checkpoint", "--data", data)
	save(pinned)
	run(t, "audit", "verify", "--data", data, "--checkpoint", checkpoint)
	save(strings.Replace(pinned, `"entries":`, `"entries":9`, 1))
	fails(t, 1, "cut off", "audit", "verify", "--data", data, "--checkpoint", checkpoint)
	save("{}")
	fails(t, 1, "not a checkpoint", "audit", "verify", "--data", data, "--checkpoint", checkpoint)
}
