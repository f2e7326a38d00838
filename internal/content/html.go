package content

import (
	"bytes"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/net/html"
)

var (
	// silentTags hold nothing that a reader would see.
	silentTags = set("script style title template noscript iframe noembed noframes svg")
	blockTags  = set(`address article blockquote br caption dd div dl dt footer h1 h2 h3 h4 h5 h6 header hr li ol p pre
		section table tr ul`)
	// markTags change the meaning of their text, as in 10<sup>9</sup>, so they leave a mark around it.
	markTags = map[string][2]string{
		"sup": {"^", ""}, "del": {"[struck out: ", "]"}, "s": {"[struck out: ", "]"}, "strike": {"[struck out: ", "]"},
	}
)

// textWriter reduces HTML to lines of text.
type textWriter struct {
	out []byte
	// lists holds the last number of each open list, or -1 for one with bullets.
	lists []int
	// cells counts the cells of the open table row, and pre the open pre elements.
	cells, pre int
	// atItem is set from a list item's bullet up to its first text.
	atItem bool
}

// htmlText keeps a line for each paragraph, list item and table row. It reads tokens rather than a tree,
// because a narrative is XHTML, in which any element may close itself.
func htmlText(markup string) string {
	var w textWriter
	tokens := html.NewTokenizer(strings.NewReader(markup))
	tokens.AllowCDATA(true)
	silent, depth := "", 0
	for tokens.Next() != html.ErrorToken {
		token := tokens.Token()
		if token.Type == html.SelfClosingTagToken {
			tokens.NextIsNotRawText()
		}
		switch {
		case token.Type == html.StartTagToken && (depth == 0 && silentTags[token.Data] || depth > 0 && token.Data == silent):
			silent, depth = token.Data, depth+1
		case depth > 0:
			if token.Type == html.EndTagToken && token.Data == silent {
				depth--
			}
		case token.Type == html.TextToken:
			w.text(token.Data)
		case token.Type == html.StartTagToken:
			w.open(token)
		case token.Type == html.EndTagToken:
			w.close(token.Data)
		case token.Type == html.SelfClosingTagToken:
			w.open(token)
			w.close(token.Data)
		}
	}
	return clean(string(w.out))
}

func (w *textWriter) text(text string) {
	for _, c := range text {
		switch {
		case w.pre > 0 || !unicode.IsSpace(c):
			w.out, w.atItem = append(w.out, string(c)...), false
		case len(w.out) > 0 && w.out[len(w.out)-1] != ' ' && w.out[len(w.out)-1] != '\n':
			w.out = append(w.out, ' ')
		}
	}
}

// newLine starts a line, except within a table row or straight after a bullet.
func (w *textWriter) newLine() {
	if w.cells > 0 || w.atItem {
		w.text(" ")
	} else if w.out = bytes.TrimRight(w.out, " "); len(w.out) > 0 && w.out[len(w.out)-1] != '\n' {
		w.out = append(w.out, '\n')
	}
}

func (w *textWriter) open(token html.Token) {
	tag := token.Data
	if tag == "tr" {
		w.cells = 0
	}
	if blockTags[tag] {
		w.newLine()
	}
	w.text(markTags[tag][0])
	switch tag {
	case "td", "th":
		if w.cells++; w.cells > 1 {
			w.text(" | ")
		}
	case "pre":
		w.pre++
	case "ul":
		w.lists = append(w.lists, -1)
	case "ol":
		w.lists = append(w.lists, 0)
	case "li":
		bullet, last := "- ", len(w.lists)-1
		if last >= 0 && w.lists[last] >= 0 {
			w.lists[last]++
			bullet = strconv.Itoa(w.lists[last]) + ". "
		}
		w.out, w.atItem = append(w.out, strings.Repeat("  ", min(max(last, 0), 8))+bullet...), true
	case "img":
		words := "picture"
		for _, attribute := range token.Attr {
			words = join(": ", words, when(attribute.Key == "alt", attribute.Val))
		}
		w.text("[" + words + "]")
	}
}

func (w *textWriter) close(tag string) {
	w.text(markTags[tag][1])
	switch tag {
	case "tr", "table":
		w.cells = 0
	case "pre":
		w.pre = max(w.pre-1, 0)
	case "ul", "ol":
		w.lists = w.lists[:max(len(w.lists)-1, 0)]
	case "li":
		w.atItem = false
	}
	if blockTags[tag] {
		w.newLine()
	}
}
