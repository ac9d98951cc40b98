// Parsing within limits, and copying a tree into rows of integers. Nothing here knows of Java.

#ifndef RES_TO_AFFINE_PARSE_H
#define RES_TO_AFFINE_PARSE_H

#include "runtime.h"

typedef enum { SYNTAX_ERROR, OUT_OF_TIME, TOO_LARGE, TOO_DEEP, NOT_STOPPED } Stop;

// The columns of a row, as SyntaxTree reads them.
enum { SYMBOL_AND_FIELD, START, END, PARENT, NEXT, ROW_WIDTH };

typedef struct {
  const Language *language;
  const uint16_t *text;
  uint32_t length;
  int64_t max_nanos;
  Stop stop;
  // After a syntax error: the end of the last token that fitted, from 0, in UTF-16 units.
  Point last_good;
  int64_t deadline;
  uint32_t steps;
} Job;

// Makes the runtime count what it allocates. Call it once, before the first parse.
void meter_allocations(void);

// Call it once the tree is deleted: glibc would keep a large parse's memory, for each thread.
void return_memory(void);

// Gives a tree without errors, or NULL and the cause in `job->stop`.
Tree *parse_within_limits(Job *job);

// Fills one row for each node, in source order. False when the tree is deeper than `max_depth`.
bool copy_rows(Node root, int32_t *rows, uint32_t max_depth);

#endif
