package ingest

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
)

// File is one file to read.
type File struct {
	Path string
	Size int64
}

// Extension returns the lower-case extension of what the file holds: ".json" for "A.JSON.gz".
func (f File) Extension() string {
	return filepath.Ext(strings.TrimSuffix(strings.ToLower(f.Path), ".gz"))
}

// Find lists each file once, in the order of their paths. A file that is named is always taken.
// From a folder, at any depth, it takes those with one of the extensions, warns of the others and
// passes over hidden ones.
func Find(paths, extensions []string, warnings *Warnings) ([]File, error) {
	f := finder{extensions: extensions, warnings: warnings, seen: map[string]bool{}}
	for _, path := range slices.Sorted(slices.Values(paths)) {
		if err := f.visit(path, true); err != nil {
			return nil, err
		}
	}
	slices.SortFunc(f.files, func(a, b File) int { return strings.Compare(a.Path, b.Path) })
	return f.files, nil
}

type finder struct {
	extensions []string
	warnings   *Warnings
	seen       map[string]bool
	files      []File
}

func (f *finder) visit(path string, named bool) error {
	info, err := os.Stat(path)
	if err != nil {
		return err
	}
	file := File{Path: path, Size: info.Size()}
	switch {
	case !named && !info.IsDir() && (!info.Mode().IsRegular() || !f.wants(file)):
		f.warnings.Add("Skipped a file whose name does not end in "+strings.Join(f.extensions, ", ")+" or one of those and .gz", Place{File: path}, "")
	case !f.isNew(path):
	case info.IsDir():
		return f.enter(path)
	default:
		f.files = append(f.files, file)
	}
	return nil
}

func (f *finder) wants(file File) bool {
	bareArchive := file.Extension() == "" && strings.EqualFold(filepath.Ext(file.Path), ".gz")
	return bareArchive || slices.Contains(f.extensions, file.Extension())
}

// isNew also ends a loop of symbolic links.
func (f *finder) isNew(path string) bool {
	if absolute, err := filepath.Abs(path); err == nil {
		path = absolute
	}
	if target, err := filepath.EvalSymlinks(path); err == nil {
		path = target
	}
	seen := f.seen[path]
	f.seen[path] = true
	return !seen
}

func (f *finder) enter(folder string) error {
	entries, err := os.ReadDir(folder)
	if err != nil {
		return err
	}
	for _, entry := range entries {
		if strings.HasPrefix(entry.Name(), ".") || entry.Name() == "__MACOSX" {
			continue
		}
		if err := f.visit(filepath.Join(folder, entry.Name()), false); err != nil {
			return err
		}
	}
	return nil
}
