package web

import (
	"bytes"
	"cmp"
	"compress/gzip"
	"io/fs"
	"mime"
	"net/http"
	"path"
	"strings"
	"sync"
	"time"
)

// serveApp gives each file of the app a route of its own, so that no other path is open.
func serveApp(mux *http.ServeMux, app fs.FS) error {
	return fs.WalkDir(app, ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil || entry.IsDir() {
			return err
		}
		content, err := fs.ReadFile(app, name)
		if err != nil {
			return err
		}
		pattern := "GET /" + name
		if name == "index.html" {
			pattern = "GET /{$}"
		}
		mux.Handle(pattern, staticFile(name, content))
		return nil
	})
}

func staticFile(name string, content []byte) http.HandlerFunc {
	compressed := sync.OnceValue(func() []byte {
		var buffer bytes.Buffer
		zipper := gzip.NewWriter(&buffer)
		_, _ = zipper.Write(content) // A buffer does not fail.
		_ = zipper.Close()
		return buffer.Bytes()
	})
	contentType := cmp.Or(mime.TypeByExtension(path.Ext(name)), http.DetectContentType(content))
	return func(w http.ResponseWriter, r *http.Request) {
		// The bundler names each asset after its content.
		if strings.HasPrefix(name, "assets/") {
			w.Header().Set("Cache-Control", "public, max-age=31536000, immutable")
		}
		w.Header().Set("Content-Type", contentType)
		w.Header().Set("Vary", "Accept-Encoding")
		body := content
		if strings.Contains(r.Header.Get("Accept-Encoding"), "gzip") {
			w.Header().Set("Content-Encoding", "gzip")
			body = compressed()
		}
		http.ServeContent(w, r, name, time.Time{}, bytes.NewReader(body))
	}
}
