package visitor

import (
	"container/list"
	"hash/maphash"
	"sync"
)

const cacheBytes = 32 << 20

// A cachedFile was made for one address.
type cachedFile struct {
	key, name, etag string
	body            []byte
}

func (m *cachedFile) size() int { return len(m.key) + cap(m.body) + 256 }

// A cache keeps the files that were last asked for, up to so many bytes.
type cache struct {
	mutex  sync.Mutex
	byKey  map[string]*list.Element
	recent list.List
	bytes  int
	asked  [4096]uint64 // hashes of the latest keys
}

var seed = maphash.MakeSeed()

// wasAskedFor reports whether it was called with the same key not long ago.
func (c *cache) wasAskedFor(key string) bool {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	hash := maphash.String(seed, key)
	slot := &c.asked[hash%uint64(len(c.asked))]
	before := *slot
	*slot = hash
	return before == hash
}

func (c *cache) get(key string) *cachedFile {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	element := c.byKey[key]
	if element == nil {
		return nil
	}
	c.recent.MoveToFront(element)
	return element.Value.(*cachedFile)
}

func (c *cache) put(m *cachedFile) {
	c.mutex.Lock()
	defer c.mutex.Unlock()
	if c.byKey[m.key] != nil {
		return
	}
	c.byKey[m.key] = c.recent.PushFront(m)
	c.bytes += m.size()
	for c.bytes > cacheBytes {
		oldest := c.recent.Remove(c.recent.Back()).(*cachedFile)
		c.bytes -= oldest.size()
		delete(c.byKey, oldest.key)
	}
}
