//go:build linux

package faulttest

import (
	"bytes"
	"context"
	"io"
	"net"
	"sync"
	"sync/atomic"
)

// proxy stands on loopback between the servers and Neo4j, and breaks the line on request.
type proxy struct {
	sync.Mutex
	open []net.Conn
	down bool
	// every nth commit of a write is cut, after reaching Neo4j if delivered.
	every, seen         int
	delivered, stayDown bool

	cuts atomic.Int64
}

// throughProxy sends processes that start from now on through a proxy. The scheme is bolt, since
// with routing they would learn Neo4j's own address.
func (p *place) throughProxy() *proxy {
	listener, err := new(net.ListenConfig).Listen(p.Context(), "tcp", "127.0.0.1:0")
	p.ok(err)
	x := &proxy{}
	p.uri = "bolt://" + listener.Addr().String()
	p.Cleanup(func() {
		_ = listener.Close()
		x.setDown(true)
	})
	go func() {
		for {
			near, err := listener.Accept()
			if err != nil {
				return
			}
			go x.relay(p.Context(), near, p.neo4j.Address)
		}
	}()
	return x
}

// The messages of Bolt, each in one chunk.
var commitMessage, createsSomething = []byte{0, 2, 0xB0, 0x12, 0, 0}, []byte("CREATE (")

func (x *proxy) relay(ctx context.Context, near net.Conn, address string) {
	defer func() { _ = near.Close() }()
	far, err := new(net.Dialer).DialContext(ctx, "tcp", address)
	if err != nil {
		return
	}
	defer func() { _ = far.Close() }()
	if !x.admit(near) {
		return
	}
	answered := make(chan struct{})
	go func() {
		defer close(answered)
		_, _ = io.Copy(near, far)
		_ = near.Close()
	}()
	buffer, writing := make([]byte, 1<<20), false
	for {
		n, err := near.Read(buffer)
		if err != nil {
			return
		}
		if writing = writing || bytes.Contains(buffer[:n], createsSomething); writing && bytes.HasSuffix(buffer[:n], commitMessage) {
			if cut, delivered := x.decide(); cut {
				// With the near end closed first, Neo4j's answer goes nowhere.
				if _ = near.Close(); delivered {
					_, _ = far.Write(buffer[:n])
					<-answered
				}
				return
			}
			writing = false
		}
		if _, err := far.Write(buffer[:n]); err != nil {
			return
		}
	}
}

func (x *proxy) admit(near net.Conn) bool {
	x.Lock()
	defer x.Unlock()
	x.open = append(x.open, near)
	return !x.down
}

func (x *proxy) decide() (cut, delivered bool) {
	x.Lock()
	x.seen++
	cut, delivered, stayDown := x.every > 0 && x.seen%x.every == 0, x.delivered, x.stayDown
	x.Unlock()
	if cut {
		x.cuts.Add(1)
	}
	if cut && stayDown {
		x.setDown(true)
	}
	return cut, delivered
}

func (x *proxy) cutCommits(delivered bool, every int) {
	x.Lock()
	defer x.Unlock()
	x.delivered, x.every, x.seen, x.stayDown = delivered, every, 0, false
}

func (x *proxy) cutAndStayDown() {
	x.Lock()
	defer x.Unlock()
	x.delivered, x.every, x.stayDown = true, 1, true
}

func (x *proxy) setDown(down bool) {
	x.Lock()
	defer x.Unlock()
	x.down, x.every = down, 0
	for _, connection := range x.open {
		_ = connection.Close()
	}
	x.open = nil
}
