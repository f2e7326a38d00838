package apitest

import "slices"

// propCase waits for a second person. Its name goes into the tally when they accept.
type propCase struct {
	id       string
	settler  refActor
	name     string
	accepted func()
}

// open leaves some cases waiting, which must give nothing.
func (h *propHistory) open(c *propCase) {
	if h.oneIn(3) {
		h.cases = append(h.cases, c)
		return
	}
	h.settle(c, true)
}

func (h *propHistory) settle(c *propCase, accept bool) bool {
	_, ok := h.mutate(c.settler, `settleCase(id:%q,accept:%v){state}`, c.id, accept)
	if ok && accept {
		c.accepted()
		h.tally.add(c.name)
	}
	return ok
}

func (h *propHistory) settleCase() bool {
	c := propPick(h, h.cases)
	h.cases = slices.DeleteFunc(h.cases, func(other *propCase) bool { return other == c })
	return c != nil && h.settle(c, !h.oneIn(3))
}
