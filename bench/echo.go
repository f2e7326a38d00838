package main

import (
	"context"
	"encoding/json"
	"net"
	"net/http"
	"time"

	"github.com/wardmesh/wardmesh/bench/engine"
)

// serveEcho shows what HTTP and JSON cost alone: it decodes an evaluation and says yes.
func serveEcho(ctx context.Context) (engine.Endpoint, error) {
	listener, err := new(net.ListenConfig).Listen(ctx, "tcp", "127.0.0.1:0")
	if err != nil {
		return engine.Endpoint{}, err
	}
	server := &http.Server{ReadHeaderTimeout: 10 * time.Second, Handler: http.HandlerFunc(func(w http.ResponseWriter, r *http.Request) {
		var request struct {
			Subject, Resource struct{ Type, ID string }
			Action            struct{ Name string }
		}
		err := json.NewDecoder(r.Body).Decode(&request)
		w.Header().Set("Content-Type", "application/json")
		_ = json.NewEncoder(w).Encode(struct {
			Decision bool `json:"decision"`
		}{err == nil && request.Subject.ID != ""})
	})}
	go func() { _ = server.Serve(listener) }() // It ends with the process.
	return engine.Endpoint{
		URL: "http://" + listener.Addr().String(), Allowed: `"decision":true`, Denied: `"decision":false`,
		Body: `{"subject":{"type":"user","id":"{staff}"},"action":{"name":"read"},"resource":{"type":"record","id":"{record}"}}`,
	}, nil
}
