package measure

import (
	"bytes"
	"cmp"
	"context"
	"fmt"
	"io"
	"net/http"
	"strings"
	"time"

	"github.com/wardmesh/wardmesh/bench/engine"
	"github.com/wardmesh/wardmesh/internal/workload"
)

// transport keeps a connection for each caller, and knows no proxy.
var transport = &http.Transport{MaxIdleConnsPerHost: 64, DisableCompression: true, ResponseHeaderTimeout: time.Minute}

// Post sends JSON and returns the body of a 200. The credential is a bearer token or a cookie, as its header has it.
func Post(ctx context.Context, url, credential, body string) ([]byte, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodPost, url, strings.NewReader(body))
	if err != nil {
		return nil, err
	}
	if request.Header.Set("Content-Type", "application/json"); strings.HasPrefix(credential, "Bearer ") {
		request.Header.Set("Authorization", credential)
	} else if credential != "" {
		request.Header.Set("Cookie", credential)
	}
	response, err := transport.RoundTrip(request)
	if err != nil {
		return nil, err
	}
	defer func() { _ = response.Body.Close() }()
	answer, err := io.ReadAll(response.Body)
	if err == nil && response.StatusCode != http.StatusOK {
		err = fmt.Errorf("%s answered %s: %s", url, response.Status, answer)
	}
	return answer, err
}

// Fetch reads the body of a 200 to its end, and returns its length.
func Fetch(ctx context.Context, url, authorization, accept string) (int64, error) {
	request, err := http.NewRequestWithContext(ctx, http.MethodGet, url, nil)
	if err != nil {
		return 0, err
	}
	request.Header = http.Header{"Authorization": {authorization}, "Accept": {accept}}
	response, err := transport.RoundTrip(request)
	if err != nil {
		return 0, err
	}
	defer func() { _ = response.Body.Close() }()
	if response.StatusCode != http.StatusOK {
		return 0, fmt.Errorf("%s answered %s", url, response.Status)
	}
	return io.Copy(io.Discard, response.Body)
}

// Over asks an endpoint.
func Over(ctx context.Context, e engine.Endpoint) Ask {
	body := strings.ReplaceAll(e.Body, "{now}", time.Now().UTC().Format(time.RFC3339))
	return func(check workload.Check) (bool, error) {
		filled := strings.Replace(strings.Replace(body, "{staff}", check.Staff, 1), "{record}", check.Record, 1)
		answer, err := Post(ctx, e.URL, cmp.Or(e.AuthorizationOf[check.Holder], e.Authorization), filled)
		answer = bytes.ReplaceAll(answer, []byte(" "), nil)
		allowed := bytes.Contains(answer, []byte(e.Allowed))
		if err == nil && allowed == bytes.Contains(answer, []byte(e.Denied)) {
			err = fmt.Errorf("%s gave neither a yes nor a no: %s", e.URL, answer)
		}
		return allowed, err
	}
}
