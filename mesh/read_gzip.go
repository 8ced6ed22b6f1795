package mesh

import (
	"bufio"
	"bytes"
	"compress/gzip"
	"errors"
	"fmt"
	"io"
)

const gzipMark = "\x1f\x8b\x08"

func isGzip(head []byte) bool { return bytes.HasPrefix(head, []byte(gzipMark)) }

func (s *source) unpack() (head []byte, err error) {
	u := &unpacker{source: s, packed: bufio.NewReader(s.Reader)}
	if err := u.nextMember(); err != nil {
		return nil, u.fault(err)
	}
	s.Reader, s.size, s.packed = u, unknownSize, true
	return s.peek()
}

// unpacker reads the members of a gzip file, one after another, within the limits.
type unpacker struct {
	source *source
	packed *bufio.Reader
	member gzip.Reader
	count  int64
	ended  bool
}

func (u *unpacker) Read(p []byte) (int, error) {
	if u.ended {
		return 0, io.EOF
	}
	n, err := u.member.Read(p)
	if errors.Is(err, io.EOF) {
		err = u.nextMember()
	}
	u.count += int64(n)
	switch lim := u.source.limits; {
	case u.count > lim.unpacked:
		return 0, fmt.Errorf("the gzip file unpacks to more than the limit of %d MiB: unpack it first, or export binary STL", lim.unpacked>>20)
	case u.count > lim.smallUnpacked && u.count > lim.packingRatio*u.source.raw.count:
		return 0, fmt.Errorf("the gzip file unpacks to more than the limit of %d times its size: if it really is a mesh, unpack it first", lim.packingRatio)
	case err != nil:
		return n, u.fault(err)
	}
	return n, nil
}

// nextMember passes over padding to the next member or the end of the file.
// Anything else there may be a member that has lost its header, so it is a fault.
func (u *unpacker) nextMember() error {
	for {
		c, err := u.packed.ReadByte()
		if u.ended = errors.Is(err, io.EOF); u.ended {
			return nil
		} else if err != nil {
			return err
		}
		if isPadding := c == 0 || c == 0xff || c == 0x1a || c == ' ' || c == '\r' || c == '\n'; !isPadding {
			break
		}
	}
	_ = u.packed.UnreadByte() // a byte has just been read
	err := u.member.Reset(u.packed)
	u.member.Multistream(false)
	return err
}

func (u *unpacker) fault(err error) error {
	switch {
	case u.source.raw.err != nil:
		return u.source.raw.err
	case errors.Is(err, io.ErrUnexpectedEOF):
		return errors.New("the gzip file is cut short: copy or download it again")
	}
	return fmt.Errorf("the gzip file is damaged (%w): copy or download it again", err)
}
