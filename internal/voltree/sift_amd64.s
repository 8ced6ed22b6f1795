//go:build !purego

#include "go_asm.h"
#include "textflag.h"

// AHEAD is how many nodes are asked of the memory before they are needed.
#define AHEAD 16

// NODE points AX at the node at place i of the list.
#define NODE(i) \
	MOVL   (SI)(i*4), AX       \
	IMUL3Q $node__size, AX, AX \
	ADDQ   nodes+8(FP), AX

// EDGE leaves in r where a node keeps the edge that the probe names.
#define EDGE(field, axis, r) \
	MOVBLZX (field+axis)(DI), r \
	SHLL    $4, r

// RISE adds an edge of each box, times that part of the normal, to a height.
#define RISE(edge, normal, height) \
	VPMOVZXWD   node_edges(AX)(edge*1), Y8 \
	VCVTDQ2PS   Y8, Y8                     \
	VFMADD231PS Y8, normal, height

// LIST appends the children whose lanes are set in mask. It always writes eight.
#define LIST(mask, end) \
	VMOVMSKPS mask, DX          \
	LEAQ      ·setBits(SB), AX  \
	VPMOVZXBD (AX)(DX*8), Y8    \
	VPADDD    Y8, Y10, Y8       \
	VMOVDQU   Y8, (end)         \
	POPCNTL   DX, DX            \
	LEAQ      (end)(DX*4), end

// func siftAVX2(p *probe, nodes *node, list []int32, out *sifted) (wet, crossed int)
TEXT ·siftAVX2(SB), NOSPLIT, $0-64
	MOVQ         p+0(FP), DI
	VBROADCASTSS (probe_normal+0)(DI), Y0
	VBROADCASTSS (probe_normal+4)(DI), Y1
	VBROADCASTSS (probe_normal+8)(DI), Y2
	VBROADCASTSS probe_bottom(DI), Y3
	VBROADCASTSS probe_top(DI), Y4
	VXORPS       Y5, Y5, Y5
	LEAQ         ·setBits(SB), AX
	VPMOVZXBD    (255*8)(AX), Y11 // 0 to 7
	EDGE(probe_low, 0, R8)
	EDGE(probe_low, 1, R9)
	EDGE(probe_low, 2, R10)
	EDGE(probe_high, 0, R11)
	EDGE(probe_high, 1, R12)
	EDGE(probe_high, 2, R13)
	MOVQ         out+40(FP), DI
	LEAQ         sifted_crossed(DI), R14 // the end of the crossed list; DI is that of the wet
	MOVQ         list_base+16(FP), SI
	MOVQ         list_len+24(FP), CX
	XORL         BX, BX

fetchFirst:
	NODE(BX)
	PREFETCHT0 (AX)
	PREFETCHT0 64(AX)
	INCQ       BX
	CMPQ       BX, CX
	JGE        start
	CMPQ       BX, $AHEAD
	JLT        fetchFirst

start:
	XORL BX, BX

fetch:
	LEAQ       AHEAD(BX), DX
	CMPQ       DX, CX
	JGE        sift
	NODE(DX)
	PREFETCHT0 (AX)
	PREFETCHT0 64(AX)

sift:
	NODE(BX)
	VMOVAPS      Y3, Y6
	VMOVAPS      Y4, Y7
	RISE(R8, Y0, Y6)
	RISE(R9, Y1, Y6)
	RISE(R10, Y2, Y6)
	RISE(R11, Y0, Y7)
	RISE(R12, Y1, Y7)
	RISE(R13, Y2, Y7)
	VPBROADCASTD node_count(AX), Y9
	VPBROADCASTD node_first(AX), Y10
	VPCMPGTD     Y11, Y9, Y9
	VCMPPS       $0x11, Y5, Y6, Y6 // the lowest corner is below
	VCMPPS       $0x11, Y5, Y7, Y7 // the highest corner is below
	VANDPS       Y9, Y6, Y6
	VANDPS       Y6, Y7, Y7
	VANDNPS      Y6, Y7, Y6
	LIST(Y7, DI)
	LIST(Y6, R14)
	INCQ         BX
	CMPQ         BX, CX
	JLT          fetch

	VZEROUPPER
	MOVQ out+40(FP), AX
	SUBQ AX, DI
	SHRQ $2, DI
	MOVQ DI, wet+48(FP)
	ADDQ $sifted_crossed, AX
	SUBQ AX, R14
	SHRQ $2, R14
	MOVQ R14, crossed+56(FP)
	RET
