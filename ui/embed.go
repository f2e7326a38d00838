// Package ui embeds the built web app, so that running Wardmesh needs only Go.
package ui

import (
	"embed"
	"io/fs"
)

//go:embed all:dist
var bundle embed.FS

// Files returns the app's static files, with index.html at the root.
func Files() fs.FS {
	files, err := fs.Sub(bundle, "dist")
	if err != nil {
		panic(err)
	}
	return files
}
