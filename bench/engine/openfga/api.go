package openfga

import (
	"context"
	"errors"
	"net"
	"net/http"
	"time"

	"github.com/grpc-ecosystem/grpc-gateway/v2/runtime"
	fga "github.com/openfga/api/proto/openfga/v1"
	"github.com/openfga/openfga/pkg/middleware/requestid"
	"github.com/openfga/openfga/pkg/middleware/validator"
	"google.golang.org/grpc"
	"google.golang.org/grpc/credentials/insecure"
)

// serve sets up the route that a request takes in `openfga run`: the gateway, a Unix socket, then
// gRPC. That command itself is slower: it ignores its pool settings on SQLite, and so reconnects all the time.
func (p *peer) serve(ctx context.Context, socket string) error {
	inner, err := net.Listen("unix", socket)
	if err != nil {
		return err
	}
	rpc := grpc.NewServer(grpc.ChainUnaryInterceptor(requestid.NewUnaryInterceptor(), validator.UnaryServerInterceptor()))
	fga.RegisterOpenFGAServiceServer(rpc, p.server)
	go rpc.Serve(inner) //nolint:errcheck // A failure shows in every request.
	p.closers = append(p.closers, func() error { rpc.GracefulStop(); return nil })

	connection, err := grpc.NewClient("unix:"+socket, grpc.WithTransportCredentials(insecure.NewCredentials()))
	if err != nil {
		return err
	}
	p.closers = append(p.closers, connection.Close)
	gateway := runtime.NewServeMux()
	if err := fga.RegisterOpenFGAServiceHandler(ctx, gateway, connection); err != nil {
		return err
	}
	outer, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return err
	}
	web := &http.Server{Handler: gateway, ReadHeaderTimeout: time.Minute}
	go web.Serve(outer) //nolint:errcheck // Likewise.
	p.closers, p.address = append(p.closers, web.Close), outer.Addr().String()
	return nil
}

func (p *peer) Close() (err error) {
	for i := len(p.closers) - 1; i >= 0; i-- {
		err = errors.Join(err, p.closers[i]())
	}
	return err
}
