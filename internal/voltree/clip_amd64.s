//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// Each lane holds one triangle of a block, and no step branches on it. There
// are too few registers for the constants and sums, so they stand in an aligned
// part of the frame, at R8.
#define NORMAL_X  0(R8)
#define NORMAL_Y  32(R8)
#define NORMAL_Z  64(R8)
#define LIFT      96(R8) // 0 - Offset, so that no height is -0 and its sign bit means wet
#define ORIGIN_X  128(R8)
#define ORIGIN_Y  160(R8)
#define ORIGIN_Z  192(R8)
#define FORWARD_X 224(R8)
#define FORWARD_Y 256(R8)
#define FORWARD_Z 288(R8)
#define PORT_Y    320(R8) // port has no x
#define PORT_Z    352(R8)
#define SIGN      384(R8)
#define ONE       416(R8)
#define THREE     448(R8)
#define OVER      480(R8) // this block's sign bits: the triangle has been turned over
#define WEIGHT    512(R8)
#define SUM_X     544(R8)
#define SUM_Y     576(R8)
#define SUM_Z     608(R8)
#define AREA      640(R8)
#define CUT_AREA  672(R8)
#define CUT_U     704(R8)
#define CUT_V     736(R8)
#define CUT_UU    768(R8)
#define CUT_VV    800(R8)
#define CUT_UV    832(R8)
#define MIN_U     864(R8)
#define MIN_V     896(R8)
#define MAX_U     928(R8)
#define MAX_V     960(R8)
#define TURNED    992(R8)  // this block's sign bits: the segment runs from p to q
#define UNCUT     1024(R8) // this block's lanes that the plane does not cross

#define FRAME(field, i) (query_frame+field+8*i)(DI)
#define MOMENT(k)       (query_wetted+8*k)(DI)
#define OUTLINE(field)  (query_outline+field)(DI)

#define BLOCK_SIZE   (const_lanes*12)
#define MOMENTS_SIZE ((const_sumArea+1)*8)

// AHEAD is how many blocks before their use the vertices are asked of the memory.
#define AHEAD 20

#define SPREAD(from, to) \
	VBROADCASTSD from, Y0 \
	VMOVAPD      Y0, to

#define SPREAD_BITS(bits, to) \
	MOVQ  bits, AX \
	VMOVQ AX, X0   \
	SPREAD(X0, to)

// BLOCK points R11 at the block at place i of the list.
#define BLOCK(i) \
	MOVL   (SI)(i*4), R11 \
	IMUL3Q $BLOCK_SIZE, R11, R11 \
	ADDQ   R10, R11

// VERTEX leaves in r the offset, in float64s, of index i of the block.
#define VERTEX(i, r) \
	MOVL (4*(i))(R11), r \
	LEAQ (r)(r*2), r

// FETCH asks for both ends of a vertex, since one in four spans two cache lines.
#define FETCH(i) \
	VERTEX(i, AX)         \
	PREFETCHT0 (R9)(AX*8) \
	PREFETCHT0 16(R9)(AX*8)

// FETCH_SOON asks for one item of a list of the upcoming at DX, or jumps to done
// if the list is shorter than the number of blocks clipped so far.
#define FETCH_SOON(list, items, size, done) \
	CMPQ       BX, (list+8)(DX)               \
	JGE        done                           \
	MOVQ       list(DX), AX                   \
	MOVL       (AX)(BX*4), AX                 \
	IMUL3Q     $size, AX, AX                  \
	ADDQ       (upcoming_level+items)(DX), AX \
	PREFETCHT0 (AX)                           \
	PREFETCHT0 (size-1)(AX)

// CORNER loads corner i of the four faces, and its height. The height is
// rounded step by step as in mesh.Plane.Height, so both agree on every tie.
#define CORNER(i, x, y, z, h) \
	VERTEX(i, AX)                            \
	VERTEX(i+3, DX)                          \
	VERTEX(i+6, R12)                         \
	VERTEX(i+9, R13)                         \
	VMOVUPD     (R9)(AX*8), X12              \
	VMOVUPD     (R9)(DX*8), X13              \
	VMOVUPD     8(R9)(AX*8), X14             \
	VMOVUPD     8(R9)(DX*8), X15             \
	VINSERTF128 $1, (R9)(R12*8), Y12, Y12    \
	VINSERTF128 $1, (R9)(R13*8), Y13, Y13    \
	VINSERTF128 $1, 8(R9)(R12*8), Y14, Y14   \
	VINSERTF128 $1, 8(R9)(R13*8), Y15, Y15   \
	VUNPCKLPD   Y13, Y12, x                  \
	VUNPCKHPD   Y13, Y12, y                  \
	VUNPCKHPD   Y15, Y14, z                  \
	VMULPD      NORMAL_X, x, h               \
	VMULPD      NORMAL_Y, y, Y12             \
	VMULPD      NORMAL_Z, z, Y13             \
	VADDPD      Y12, h, h                    \
	VADDPD      Y13, h, h                    \
	VADDPD      LIFT, h, h

// LONE exchanges a with b where Y14 says, and with c where Y15 does. It leaves
// the new a in Y13, and in b and c the edges from it.
#define LONE(a, b, c) \
	VBLENDVPD Y14, b, a, Y13   \
	VBLENDVPD Y15, c, Y13, Y13 \
	VBLENDVPD Y14, a, b, b     \
	VBLENDVPD Y15, a, c, c     \
	VSUBPD    Y13, b, b        \
	VSUBPD    Y13, c, c

// CROSS leaves a × b - c × d in Y14.
#define CROSS(a, b, c, d) \
	VMULPD       a, b, Y14 \
	VFNMADD231PD c, d, Y14

// ADD adds r to a sum, and spoils r.
#define ADD(r, sum) \
	VADDPD  sum, r, r \
	VMOVAPD r, sum

// ADD_TIMES adds r × by to a sum, and spoils r.
#define ADD_TIMES(r, by, sum) \
	VFMADD213PD sum, by, r \
	VMOVAPD     r, sum

// FIRST adds a × Y9 + b × Y12 + c × Y13 to a sum, then turns the edges b and c
// into the points p and q where the plane crosses them.
#define FIRST(a, b, c, sum) \
	VMULPD      a, Y9, Y14  \
	VFMADD231PD b, Y12, Y14 \
	VFMADD231PD c, Y13, Y14 \
	ADD(Y14, sum)           \
	VFMADD213PD a, Y10, b   \
	VFMADD213PD a, Y11, c

// PLACE leaves a point's u and v in x and y.
#define PLACE(x, y, z) \
	VMULPD      FORWARD_X, x, x \
	VFMADD231PD FORWARD_Y, y, x \
	VFMADD231PD FORWARD_Z, z, x \
	VMULPD      PORT_Y, y, y    \
	VFMADD231PD PORT_Z, z, y

// WIDEN takes p and q into a bound. Lanes that are not cut become NaN, which
// VMINPD and VMAXPD pass over in favour of the operand named first.
#define WIDEN(op, p, q, bound) \
	op      p, q, Y14       \
	VORPD   Y15, Y14, Y14   \
	op      bound, Y14, Y14 \
	VMOVAPD Y14, bound

// FOLD gathers the lanes of a sum or bound into a field of the query.
#define FOLD(op, from, field) \
	VMOVAPD      from, Y0   \
	VEXTRACTF128 $1, Y0, X1 \
	op           X1, X0, X0 \
	VUNPCKHPD    X0, X0, X1 \
	op           X1, X0, X0 \
	VMOVSD       field, X1  \
	op           X1, X0, X0 \
	VMOVSD       X0, field

// func clipAVX2(q *query, vertices *r3.Vec, blocks *block, list []int32, soon *upcoming, byArea bool)
TEXT ·clipAVX2(SB), 0, $1088-57
	MOVQ q+0(FP), DI
	MOVQ vertices+8(FP), R9
	MOVQ blocks+16(FP), R10
	MOVQ list_base+24(FP), SI
	MOVQ list_len+32(FP), CX
	LEAQ 31(SP), R8
	ANDQ $-32, R8

	SPREAD(FRAME(frame_plane, 0), NORMAL_X)
	SPREAD(FRAME(frame_plane, 1), NORMAL_Y)
	SPREAD(FRAME(frame_plane, 2), NORMAL_Z)
	VXORPD  Y1, Y1, Y1
	VSUBSD  FRAME(frame_plane, 3), X1, X0
	SPREAD(X0, LIFT)
	SPREAD(FRAME(frame_origin, 0), ORIGIN_X)
	SPREAD(FRAME(frame_origin, 1), ORIGIN_Y)
	SPREAD(FRAME(frame_origin, 2), ORIGIN_Z)
	SPREAD(FRAME(frame_forward, 0), FORWARD_X)
	SPREAD(FRAME(frame_forward, 1), FORWARD_Y)
	SPREAD(FRAME(frame_forward, 2), FORWARD_Z)
	SPREAD(FRAME(frame_port, 1), PORT_Y)
	SPREAD(FRAME(frame_port, 2), PORT_Z)
	SPREAD_BITS($0x8000000000000000, SIGN)
	SPREAD_BITS($0x3ff0000000000000, ONE)
	SPREAD_BITS($0x4008000000000000, THREE)
	VMOVAPD Y1, WEIGHT
	VMOVAPD Y1, SUM_X
	VMOVAPD Y1, SUM_Y
	VMOVAPD Y1, SUM_Z
	VMOVAPD Y1, AREA
	VMOVAPD Y1, CUT_AREA
	VMOVAPD Y1, CUT_U
	VMOVAPD Y1, CUT_V
	VMOVAPD Y1, CUT_UU
	VMOVAPD Y1, CUT_VV
	VMOVAPD Y1, CUT_UV
	SPREAD(OUTLINE(outline_minU), MIN_U)
	SPREAD(OUTLINE(outline_minV), MIN_V)
	SPREAD(OUTLINE(outline_maxU), MAX_U)
	SPREAD(OUTLINE(outline_maxV), MAX_V)

	XORL BX, BX             // the block to clip
	MOVQ $-AHEAD, R14 // the block whose vertices to ask for

fetchBlock:
	LEAQ       AHEAD(R14), AX
	CMPQ       AX, CX
	JGE        fetchVertices
	BLOCK(AX)
	PREFETCHT0 (R11)
	PREFETCHT0 (BLOCK_SIZE-1)(R11)

fetchVertices:
	CMPQ R14, CX
	JCC  fetched // unsigned: before the start, or past the end
	BLOCK(R14)
	FETCH(0)
	FETCH(1)
	FETCH(2)
	FETCH(3)
	FETCH(4)
	FETCH(5)
	FETCH(6)
	FETCH(7)
	FETCH(8)
	FETCH(9)
	FETCH(10)
	FETCH(11)

fetched:
	INCQ R14
	CMPQ R14, $AHEAD
	JLT  fetchBlock

	MOVQ soon+48(FP), DX
	FETCH_SOON(upcoming_wet, level_sums, MOMENTS_SIZE, fetchNode)

fetchNode:
	FETCH_SOON(upcoming_next, level_nodes, node__size, clip)

clip:
	BLOCK(BX)
	CORNER(0, Y0, Y1, Y2, Y9)
	CORNER(1, Y3, Y4, Y5, Y10)
	CORNER(2, Y6, Y7, Y8, Y11)

	// Y14 and Y15: sign bits, set where b, or c, is alone on its side. Bringing
	// it to the front turns the triangle over.
	VXORPD  Y9, Y10, Y12
	VXORPD  Y9, Y11, Y13
	VANDNPD Y12, Y13, Y14
	VANDNPD Y13, Y12, Y15
	VXORPD  Y12, Y13, Y12
	VANDPD  SIGN, Y12, Y12
	VMOVAPD Y12, OVER

	// Y10 and Y11: the tip's shares of its two edges, or 0 if there is no tip.
	// Y9: sign bits, set where the other two corners are wet.
	VBLENDVPD Y14, Y10, Y9, Y13
	VBLENDVPD Y15, Y11, Y13, Y13
	VBLENDVPD Y14, Y9, Y10, Y10
	VBLENDVPD Y15, Y9, Y11, Y11
	VANDPD    SIGN, Y10, Y9
	VXORPD    Y9, Y12, Y12
	VMOVAPD   Y12, TURNED
	VXORPD    Y13, Y10, Y12
	VSUBPD    Y10, Y13, Y10
	VSUBPD    Y11, Y13, Y11
	VDIVPD    Y10, Y13, Y10
	VDIVPD    Y11, Y13, Y11
	VPCMPEQQ  Y13, Y13, Y13
	VPCMPGTQ  Y13, Y12, Y12
	VMOVAPD   Y12, UNCUT

	LONE(Y0, Y3, Y6)
	VSUBPD ORIGIN_X, Y13, Y0
	LONE(Y1, Y4, Y7)
	VSUBPD ORIGIN_Y, Y13, Y1
	LONE(Y2, Y5, Y8)
	VSUBPD ORIGIN_Z, Y13, Y2

	// Y13 and Y15: the whole triangle's weight and doubled area.
	CROSS(Y4, Y8, Y5, Y7)
	VMULPD      Y14, Y0, Y13
	VMULPD      Y14, Y14, Y15
	CROSS(Y5, Y6, Y3, Y8)
	VFMADD231PD Y14, Y1, Y13
	VFMADD231PD Y14, Y14, Y15
	CROSS(Y3, Y7, Y4, Y6)
	VFMADD231PD Y14, Y2, Y13
	VFMADD231PD Y14, Y14, Y15
	VSQRTPD     Y15, Y15
	VXORPD      OVER, Y13, Y13
	CMPB        byArea+56(FP), $0
	JEQ         weighed
	VMOVAPD     Y15, Y13

weighed:
	// Y12: the tip's share of the triangle, negative for a dry tip.
	// Y14: 1 where the whole triangle counts too.
	VANDNPD   Y10, Y12, Y10
	VANDNPD   Y11, Y12, Y11
	VMULPD    Y10, Y11, Y12
	VXORPD    Y9, Y12, Y12
	VBLENDVPD Y9, ONE, Y9, Y14
	VADDPD    Y12, Y14, Y9
	ADD_TIMES(Y15, Y9, AREA)

	// The corners of the whole sum to 3a + b + c, and those of the tip to
	// 3a + b × Y10 + c × Y11, where b and c are the edges.
	VMULPD      Y13, Y9, Y9
	VADDPD      WEIGHT, Y9, Y15
	VMOVAPD     Y15, WEIGHT
	VMULPD      THREE, Y9, Y9
	VMULPD      Y13, Y14, Y14
	VMULPD      Y12, Y13, Y12
	VMOVAPD     Y12, Y13
	VFMADD213PD Y14, Y10, Y12
	VFMADD213PD Y14, Y11, Y13
	FIRST(Y0, Y3, Y6, SUM_X)
	FIRST(Y1, Y4, Y7, SUM_Y)
	FIRST(Y2, Y5, Y8, SUM_Z)

	// The segment between p (Y3, Y4) and q (Y6, Y7), as in outline.add.
	PLACE(Y3, Y4, Y5)
	PLACE(Y6, Y7, Y8)
	VMOVAPD      UNCUT, Y15
	WIDEN(VMINPD, Y3, Y6, MIN_U)
	WIDEN(VMINPD, Y4, Y7, MIN_V)
	WIDEN(VMAXPD, Y3, Y6, MAX_U)
	WIDEN(VMAXPD, Y4, Y7, MAX_V)
	CROSS(Y6, Y4, Y3, Y7)
	VXORPD       TURNED, Y14, Y14
	VANDNPD      Y14, Y15, Y14
	VADDPD       Y3, Y6, Y0
	VADDPD       Y4, Y7, Y1
	VMULPD       Y0, Y0, Y9
	VFNMADD231PD Y3, Y6, Y9
	VMULPD       Y1, Y1, Y10
	VFNMADD231PD Y4, Y7, Y10
	VMULPD       Y0, Y1, Y11
	VFMADD231PD  Y3, Y4, Y11
	VFMADD231PD  Y6, Y7, Y11
	ADD_TIMES(Y0, Y14, CUT_U)
	ADD_TIMES(Y1, Y14, CUT_V)
	ADD_TIMES(Y9, Y14, CUT_UU)
	ADD_TIMES(Y10, Y14, CUT_VV)
	ADD_TIMES(Y11, Y14, CUT_UV)
	ADD(Y14, CUT_AREA)

	INCQ BX
	CMPQ BX, CX
	JLT  fetchBlock

	FOLD(VADDPD, WEIGHT, MOMENT(const_sumWeight))
	FOLD(VADDPD, SUM_X, MOMENT(const_sumX))
	FOLD(VADDPD, SUM_Y, MOMENT(const_sumY))
	FOLD(VADDPD, SUM_Z, MOMENT(const_sumZ))
	FOLD(VADDPD, AREA, MOMENT(const_sumArea))
	FOLD(VADDPD, CUT_AREA, OUTLINE(outline_area))
	FOLD(VADDPD, CUT_U, OUTLINE(outline_u))
	FOLD(VADDPD, CUT_V, OUTLINE(outline_v))
	FOLD(VADDPD, CUT_UU, OUTLINE(outline_uu))
	FOLD(VADDPD, CUT_VV, OUTLINE(outline_vv))
	FOLD(VADDPD, CUT_UV, OUTLINE(outline_uv))
	FOLD(VMINPD, MIN_U, OUTLINE(outline_minU))
	FOLD(VMINPD, MIN_V, OUTLINE(outline_minV))
	FOLD(VMAXPD, MAX_U, OUTLINE(outline_maxU))
	FOLD(VMAXPD, MAX_V, OUTLINE(outline_maxV))
	VZEROUPPER
	RET
