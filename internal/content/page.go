package content

import "errors"

// Render lays a resource out for one reader.
func Render(*Kept, Lookup) (*Page, error) { return nil, errors.ErrUnsupported }

// Text returns the page as plain text.
func (p *Page) Text() string { return "" }
