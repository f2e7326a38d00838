package importer

import (
	"bytes"
	"context"
	"io"
	"os"

	"github.com/wardmesh/wardmesh/graph"
	"github.com/wardmesh/wardmesh/internal/ingest"
	"github.com/wardmesh/wardmesh/internal/ingest/codes"
	"github.com/wardmesh/wardmesh/internal/ingest/fhirgraph"
	"github.com/wardmesh/wardmesh/internal/sharing"
	"github.com/wardmesh/wardmesh/internal/site"
)

// The values of Options.Content, and those of Options.SensitiveCodes that are no path.
const (
	KeepContent  = "keep"
	NoContent    = "none"
	ShippedCodes = "shipped"
	NoCodes      = "off"
)

// codeTables holds, under sensitiveKey, the table of sensitive codes that the site has switched on.
const codeTables site.Collection[codeTable] = "codeTables"

const sensitiveKey = "sensitive"

// codeTable is the shipped table, which each release may improve, or else the site's own.
type codeTable struct {
	Shipped bool   `json:"shipped,omitempty"`
	CSV     []byte `json:"csv,omitempty"`
}

func (t *codeTable) text() []byte {
	if t.Shipped {
		return codes.ShippedSensitive()
	}
	return t.CSV
}

// SensitiveCodes returns the table that a site has switched on, or else the shipped one, as CSV.
func SensitiveCodes(ctx context.Context, store graph.Store) (table []byte, switchedOn bool, err error) {
	stored, err := codeTables.Get(ctx, store, sensitiveKey)
	if err != nil || stored == nil {
		return codes.ShippedSensitive(), false, err
	}
	return stored.text(), true, nil
}

// choose fills in the options that a site remembers, and the writes that make it remember new ones.
func (r run) choose(ctx context.Context, options *fhirgraph.Options) (err error) {
	if options.KeepContent, err = sharing.KeepsContent(ctx, r.store); err != nil {
		return err
	}
	if keep := r.Content == KeepContent; r.Content != "" && keep != options.KeepContent {
		options.KeepContent, options.Settings = keep, append(options.Settings, site.Switches.Put(site.KeepsContent, "", keep))
	}
	if options.Labels, err = codes.LoadLabels(r.Labels); err != nil {
		return asInvalid(err)
	}
	stored, err := codeTables.Get(ctx, r.store, sensitiveKey)
	if err != nil {
		return err
	}
	table, name := stored, "the site's sensitive codes"
	switch r.SensitiveCodes {
	case "":
	case NoCodes:
		if table = nil; stored != nil {
			options.Settings = append(options.Settings, codeTables.Delete(sensitiveKey))
		}
	default:
		if table, err = readCodeTable(r.SensitiveCodes); err != nil {
			return asInvalid(err)
		}
		if name = r.SensitiveCodes; stored == nil || stored.Shipped != table.Shipped || !bytes.Equal(stored.CSV, table.CSV) {
			options.Settings = append(options.Settings, codeTables.Put(sensitiveKey, "", *table))
		}
	}
	if table != nil {
		options.Sensitive, err = codes.LoadSensitive(name, bytes.NewReader(table.text()))
	}
	return asInvalid(err)
}

func readCodeTable(choice string) (*codeTable, error) {
	if choice == ShippedCodes {
		return &codeTable{Shipped: true}, nil
	}
	file, err := os.ReadFile(choice) //nolint:gosec // The operator names the file.
	if err != nil {
		return nil, err
	}
	text, err := ingest.Decode(bytes.NewReader(file))
	if err != nil {
		return nil, err
	}
	csv, err := io.ReadAll(text)
	return &codeTable{CSV: csv}, err
}
