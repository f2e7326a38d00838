package main

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/wardmesh/wardmesh/bench/measure"
	"github.com/wardmesh/wardmesh/bench/product"
	"github.com/wardmesh/wardmesh/internal/orthanctest"
)

// gateway fetches one study from Orthanc, in turns directly and through Wardmesh.
func (r *run) gateway(ctx context.Context) error {
	log.Print("filling an archive")
	folder, err := r.newFolder()
	if err != nil {
		return err
	}
	archive, err := orthanctest.Launch(ctx, folder)
	if err != nil {
		return err
	}
	r.atEnd = append(r.atEnd, func() error { archive.Stop(); return nil })
	study, err := product.NewStudy(ctx, archive, folder)
	if err != nil {
		return err
	}
	server, err := product.Serve(ctx, r.binary, "--data", folder)
	if err != nil {
		return err
	}
	r.atEnd = append(r.atEnd, server.Stop)
	ways := [2]struct{ base, authorization string }{{archive.URL, study.AtArchive}, {server.URL + "/dicomweb", study.AtGateway}}
	frames := make([]string, len(study.Instances))
	for i, instance := range study.Instances {
		frames[i] = instance + "/frames/1"
	}
	table := measure.NewTable("The gateway", "", "From the archive", "Through the gateway", "Ratio")
	for _, load := range []struct {
		what, accept string
		paths        []string
		callers      int
	}{
		{"Frames, six at a time as in a browser", `multipart/related; type="application/octet-stream"`, frames, 6},
		{"The whole study as files", `multipart/related; type="application/dicom"; transfer-syntax=*`, []string{study.Path}, 1},
	} {
		var rounds [2][]measure.Sample
		bytes := int64(product.ImageBytes * len(frames) / len(load.paths))
		for turn := range 2 * r.rounds {
			way := ways[turn%2]
			sample, err := measure.Calls(100_000, load.callers, r.round, func(i int) error {
				path := load.paths[i%len(load.paths)]
				got, err := measure.Fetch(ctx, way.base+path, way.authorization, load.accept)
				if err == nil && got < bytes {
					err = fmt.Errorf("%s has %d bytes, fewer than its pixels", path, got)
				}
				return err
			})
			if err != nil {
				return err
			}
			rounds[turn%2] = append(rounds[turn%2], sample)
		}
		direct, through := rate(rounds[0])*float64(bytes), rate(rounds[1])*float64(bytes)
		table.Add(load.what, measure.Size(int64(direct))+"/s", measure.Size(int64(through))+"/s", measure.Number(through/direct))
	}
	table.Print(os.Stdout)
	return nil
}
