package mesh

import (
	"bytes"
	"context"
	"crypto/sha256"
	"encoding/hex"
	"errors"
	"fmt"
	"hash"
	"io"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// unknownSize stands for the size of a pipe, or of what is being unpacked.
const unknownSize = -1

// source is a file being read. It is read once, from start to end, so that a
// pipe serves as well as a disk and the file is never all in memory.
type source struct {
	io.Reader       // the contents, unpacked
	size      int64 // of the contents, or unknownSize
	packed    bool
	preview   preview

	ctx     context.Context
	limits  limits
	raw     *meter
	options ReadOptions
}

func newSource(ctx context.Context, r io.Reader, opt ReadOptions, lim limits) *source {
	raw := &meter{ctx: ctx, limits: lim, r: r, size: remaining(r)}
	if opt.Digest {
		raw.hash = sha256.New()
	}
	return &source{Reader: raw, size: raw.size, ctx: ctx, limits: lim, raw: raw, options: opt}
}

// remaining returns the number of bytes left in r, if that can be known.
func remaining(r io.Reader) int64 {
	s, ok := r.(io.Seeker)
	if !ok {
		return unknownSize
	}
	here, err := s.Seek(0, io.SeekCurrent)
	if err != nil {
		return unknownSize
	}
	end, err := s.Seek(0, io.SeekEnd)
	if _, back := s.Seek(here, io.SeekStart); err != nil || back != nil || end <= here {
		return unknownSize
	}
	return end - here
}

// open undoes any packing or encoding, and takes the preview.
func (s *source) open(name string) error {
	head, err := s.peek()
	if err == nil && isGzip(head) && !fitsBinarySTL(head, s.size) {
		head, err = s.unpack()
	}
	if err == nil && isUTF16(head) && !fitsBinarySTL(head, s.size) {
		s.Reader = transform.NewReader(s.Reader, unicode.BOMOverride(unicode.UTF8.NewDecoder()))
		s.size = unknownSize
		head, err = s.peek()
	}
	if err != nil {
		return err
	}
	if !s.packed && len(head) > stlHeaderSize && len(bytes.Trim(head, "\x00")) == 0 {
		return errors.New("the file is empty, or starts with nothing but zero bytes: export or copy it again")
	}
	s.preview = preview{head: head, text: bytes.TrimPrefix(head, []byte(byteOrderMark)), size: s.size, name: name}
	return nil
}

// peek returns the start of the contents and leaves them unread.
func (s *source) peek() ([]byte, error) {
	const headSize = 8 << 10 // reaches past the comments that open an OBJ file
	head := make([]byte, headSize)
	n, end, err := s.fill(head)
	if end {
		s.size = int64(n)
	}
	s.Reader = io.MultiReader(bytes.NewReader(head[:n]), s.Reader)
	return head[:n], err
}

// all returns the whole contents, for a format that cannot be read in chunks.
// It refuses more than limit bytes, with the given advice.
func (s *source) all(limit int64, advice string) ([]byte, error) {
	var contents bytes.Buffer
	if s.size <= limit {
		contents.Grow(int(max(s.size, 0)) + bytes.MinRead)
		if _, err := contents.ReadFrom(io.LimitReader(s, limit+1)); err != nil {
			return nil, err
		}
	}
	if max(s.size, int64(contents.Len())) > limit {
		return nil, fmt.Errorf("the file is larger than the limit of %d MiB for its format: %s", limit>>20, advice)
	}
	return contents.Bytes(), nil
}

// fill reads until buf is full or the contents end. Unlike io.ReadFull it does
// not confuse their end with a stream that breaks off.
func (s *source) fill(buf []byte) (n int, end bool, err error) {
	for n < len(buf) && err == nil {
		var more int
		more, err = s.Read(buf[n:])
		n += more
	}
	if errors.Is(err, io.EOF) {
		return n, true, nil
	}
	return n, false, err
}

// done returns the share of the file that has been read, or 0 if it is unknown.
func (s *source) done() float64 {
	if s.raw.size == unknownSize {
		return 0
	}
	return min(1, float64(s.raw.count)/float64(s.raw.size))
}

func (s *source) report(done float64) {
	if s.options.Progress != nil {
		s.options.Progress("reading", done)
	}
}

func (s *source) digest() string {
	if s.raw.hash == nil {
		return ""
	}
	return hex.EncodeToString(s.raw.hash.Sum(nil))
}

// meter counts and digests the bytes of a file, and stops at the limit or with its context.
type meter struct {
	ctx         context.Context
	limits      limits
	r           io.Reader
	hash        hash.Hash // nil if no digest is wanted
	count, size int64
	err         error // the last failure, other than the end of the file
}

func (m *meter) Read(p []byte) (int, error) {
	if m.err = m.ctx.Err(); max(m.count, m.size) > m.limits.file {
		m.err = m.limits.tooLarge()
	}
	if m.err != nil {
		return 0, m.err
	}
	n, err := m.r.Read(p)
	m.count += int64(n)
	if m.hash != nil {
		m.hash.Write(p[:n])
	}
	if err != io.EOF {
		m.err = err
	}
	return n, err
}
