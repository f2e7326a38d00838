package spicedb

import (
	"context"
	"fmt"
	"net"
	"time"
)

// freeAddress returns a loopback address for a server that cannot be handed a listener.
func freeAddress() (string, error) {
	listener, err := net.Listen("tcp", "127.0.0.1:0")
	if err != nil {
		return "", err
	}
	return listener.Addr().String(), listener.Close()
}

// await returns once ready succeeds, a server has stopped, or a minute has passed.
func await(ctx context.Context, stopped <-chan struct{}, ready func() error) error {
	ctx, cancel := context.WithTimeout(ctx, time.Minute)
	defer cancel()
	for {
		err := ready()
		if err == nil {
			return nil
		}
		select {
		case <-stopped:
			return fmt.Errorf("stopped while starting: %w", err)
		case <-ctx.Done():
			return fmt.Errorf("%w while starting: %w", ctx.Err(), err)
		case <-time.After(20 * time.Millisecond):
		}
	}
}

// listens tells whether an address takes connections.
func listens(address string) error {
	connection, err := net.Dial("tcp", address)
	if err != nil {
		return err
	}
	return connection.Close()
}
