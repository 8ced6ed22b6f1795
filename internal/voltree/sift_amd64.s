//go:build !purego

#include "go_asm.h"
#include "textflag.h"

#define PROBE(field, i) (query_probe+field+4*i)(DI)

// AHEAD is how many nodes are asked of the memory before they are needed.
#define AHEAD 8

// FETCH asks for the node at place i of the list.
#define FETCH(i) \
	MOVL       (SI)(i*4), AX  \
	IMUL3Q     $node__size, AX, AX \
	ADDQ       R8, AX         \
	PREFETCHT0 0(AX)          \
	PREFETCHT0 64(AX)         \
	PREFETCHT0 128(AX)        \
	PREFETCHT0 192(AX)        \
	PREFETCHT0 256(AX)        \
	PREFETCHT0 320(AX)        \
	PREFETCHT0 384(AX)        \
	PREFETCHT0 448(AX)

// WET adds moment k of the children that Y13 and Y14 mark to sum.
#define WET(k, sum) \
	VANDPD (node_sums+64*k)(AX), Y13, Y11    \
	VANDPD (node_sums+64*k+32)(AX), Y14, Y12 \
	VADDPD Y11, Y12, Y11                     \
	VADDPD Y11, sum, sum

// TOTAL adds the lanes of a sum, whose lower half is x, to moment k of the query.
#define TOTAL(k, sum, x) \
	VEXTRACTF128 $1, sum, X11                \
	VADDPD       X11, x, x                   \
	VHADDPD      x, x, x                     \
	VADDSD       (query_wetted+8*k)(DI), x, x \
	VMOVSD       x, (query_wetted+8*k)(DI)

// func siftAVX2(q *query, nodes *node, first *int32, list []int32, children *[512]int32) int
TEXT ·siftAVX2(SB), NOSPLIT, $0-64
	MOVQ q+0(FP), DI
	MOVQ nodes+8(FP), R8
	MOVQ first+16(FP), R9
	MOVQ list_base+24(FP), SI
	MOVQ list_len+32(FP), CX
	MOVQ children+48(FP), R10
	LEAQ ·setBits(SB), R11
	XORL BX, BX   // nodes done
	XORL R12, R12 // nodes asked for
	XORL R13, R13 // children listed

	VBROADCASTSS PROBE(probe_normal, 0), Y0
	VBROADCASTSS PROBE(probe_normal, 1), Y1
	VBROADCASTSS PROBE(probe_normal, 2), Y2
	VBROADCASTSS PROBE(probe_size, 0), Y3
	VBROADCASTSS PROBE(probe_size, 1), Y4
	VBROADCASTSS PROBE(probe_size, 2), Y5
	VXORPD       Y6, Y6, Y6
	VXORPD       Y7, Y7, Y7
	VXORPD       Y8, Y8, Y8
	VXORPD       Y9, Y9, Y9
	VXORPD       Y10, Y10, Y10
	VXORPS       Y15, Y15, Y15

fetch:
	CMPQ R12, CX
	JGE  sift
	FETCH(R12)
	INCQ R12
	CMPQ R12, $AHEAD
	JLT  fetch

sift:
	MOVL   (SI)(BX*4), DX
	IMUL3Q $node__size, DX, AX
	ADDQ   R8, AX

	// The height of each box's centre, and how far the box reaches from it.
	VBROADCASTSS PROBE(probe_height, 0), Y11
	VBROADCASTSS PROBE(probe_slack, 0), Y12
	VFMADD231PS  (node_centre+0)(AX), Y0, Y11
	VFMADD231PS  (node_centre+32)(AX), Y1, Y11
	VFMADD231PS  (node_centre+64)(AX), Y2, Y11
	VFMADD231PS  (node_half+0)(AX), Y3, Y12
	VFMADD231PS  (node_half+32)(AX), Y4, Y12
	VFMADD231PS  (node_half+64)(AX), Y5, Y12
	VSUBPS       Y11, Y15, Y14
	VCMPPS       $0x11, Y14, Y12, Y14 // wet: reach < -height
	VCMPPS       $0x11, Y11, Y12, Y11 // dry: reach < height

	// List the children that are neither.
	VORPS        Y11, Y14, Y11
	VPBROADCASTD (R9)(DX*4), Y12
	VMOVMSKPS    Y11, DX
	XORL         $0xff, DX
	VPMOVZXBD    (R11)(DX*8), Y11
	VPADDD       Y11, Y12, Y11
	VMOVDQU      Y11, (R10)(R13*4)
	POPCNTL      DX, DX
	ADDQ         DX, R13

	VPMOVSXDQ    X14, Y13
	VEXTRACTI128 $1, Y14, X14
	VPMOVSXDQ    X14, Y14
	WET(const_sumWeight, Y6)
	WET(const_sumX, Y7)
	WET(const_sumY, Y8)
	WET(const_sumZ, Y9)
	WET(const_sumArea, Y10)

	INCQ BX
	CMPQ BX, CX
	JLT  fetch

	TOTAL(const_sumWeight, Y6, X6)
	TOTAL(const_sumX, Y7, X7)
	TOTAL(const_sumY, Y8, X8)
	TOTAL(const_sumZ, Y9, X9)
	TOTAL(const_sumArea, Y10, X10)
	VZEROUPPER
	MOVQ R13, ret+56(FP)
	RET
