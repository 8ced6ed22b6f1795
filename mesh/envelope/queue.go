package envelope

// queue is a binary heap that gives out the item with the least key first, and
// among equal keys the one that came first.
type queue[T any] struct {
	entries []entry[T]
	pushed  uint32
}

type entry[T any] struct {
	key   float64
	order uint32
	item  T
}

func (e *entry[T]) before(other *entry[T]) bool {
	return e.key < other.key || e.key == other.key && e.order < other.order
}

func (q *queue[T]) empty() bool { return len(q.entries) == 0 }

func (q *queue[T]) push(key float64, item T) {
	e := entry[T]{key, q.pushed, item}
	q.pushed++
	i := len(q.entries)
	q.entries = append(q.entries, e)
	for ; i > 0 && e.before(&q.entries[(i-1)/2]); i = (i - 1) / 2 {
		q.entries[i] = q.entries[(i-1)/2]
	}
	q.entries[i] = e
}

func (q *queue[T]) pop() (key float64, item T) {
	n := len(q.entries) - 1
	first, last := q.entries[0], q.entries[n]
	i := 0
	for child := 1; child < n; child = 2*i + 1 {
		if child+1 < n && q.entries[child+1].before(&q.entries[child]) {
			child++
		}
		if !q.entries[child].before(&last) {
			break
		}
		q.entries[i], i = q.entries[child], child
	}
	q.entries[i] = last
	q.entries = q.entries[:n]
	return first.key, first.item
}
