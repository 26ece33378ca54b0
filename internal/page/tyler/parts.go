package tyler

const partSize = 2 << 20 // bytes

// parts holds a file in pieces. An export can have 200 MB, and in one piece it would need as much
// again in the worker's memory, which never shrinks, and twice more on its way to the page.
type parts [][]byte

// Write never fails.
func (p *parts) Write(text []byte) (int, error) {
	if len(*p) == 0 || len((*p)[len(*p)-1])+len(text) > partSize {
		*p = append(*p, make([]byte, 0, partSize))
	}
	last := &(*p)[len(*p)-1]
	*last = append(*last, text...)
	return len(text), nil
}
