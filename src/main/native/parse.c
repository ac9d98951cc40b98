#define _POSIX_C_SOURCE 200809L

#include "parse.h"

#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#ifdef __GLIBC__
#include <malloc.h>
#endif

// A parse stops once it has allocated this much. Five megabytes of real code take less than half.
#define MAX_ALLOCATED_BYTES ((size_t)256 << 20)
#define CHUNK_UNITS 8192
#define STEPS_BETWEEN_CLOCK_READS 32

static _Thread_local size_t allocated;

static void *or_abort(void *memory, size_t size) {
  // The runtime checks no allocation: its own allocator aborts too.
  if (!memory && size > 0) abort();
  allocated += size;
  return memory;
}

static void *metered_malloc(size_t size) { return or_abort(malloc(size), size); }

static void *metered_calloc(size_t count, size_t size) {
  return or_abort(calloc(count, size), count * size);
}

static void *metered_realloc(void *old, size_t size) { return or_abort(realloc(old, size), size); }

void meter_allocations(void) {
  ts.set_allocator(metered_malloc, metered_calloc, metered_realloc, free);
}

void return_memory(void) {
#ifdef __GLIBC__
  if (allocated > MAX_ALLOCATED_BYTES / 8) malloc_trim(0);
#endif
}

// Processor time, so that a busy machine gives the same answers as an idle one.
static int64_t thread_nanos(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return now.tv_sec * INT64_C(1000000000) + now.tv_nsec;
}

static bool has_stopped(Job *job) {
  if (job->stop != NOT_STOPPED) return true;
  if (allocated > MAX_ALLOCATED_BYTES) {
    job->stop = TOO_LARGE;
  } else if (++job->steps % STEPS_BETWEEN_CLOCK_READS == 0 && thread_nanos() > job->deadline) {
    job->stop = OUT_OF_TIME;
  }
  return job->stop != NOT_STOPPED;
}

static bool should_stop(Progress *progress) {
  Job *job = progress->payload;
  if (progress->has_error && job->stop == NOT_STOPPED) job->stop = SYNTAX_ERROR;
  return has_stopped(job);
}

// The text comes in chunks and ends early once a limit is passed: that alone stops a scanner.
static const char *read_chunk(void *payload, uint32_t offset, Point position, uint32_t *bytes) {
  (void)position;
  Job *job = payload;
  uint32_t start = offset / 2;
  *bytes = 0;
  if (start >= job->length || has_stopped(job)) return "";
  uint32_t end = job->length - start > CHUNK_UNITS ? start + CHUNK_UNITS : job->length;
  bool splits_pair = end < job->length && (job->text[end] & 0xFC00) == 0xDC00;
  *bytes = 2 * (end + splits_pair - start);
  return (const char *)(job->text + start);
}

static Tree *run_parser(Job *job, Logger logger) {
  job->stop = NOT_STOPPED;
  job->deadline = thread_nanos() + job->max_nanos;
  allocated = 0;
  Parser *parser = ts.parser_new();
  ts.parser_set_language(parser, job->language);
  ts.parser_set_logger(parser, logger);
  Input input = {job, read_chunk, ENCODING_UTF16_LE, NULL};
  Tree *tree = ts.parser_parse_with_options(parser, NULL, input, (ParseOptions){job, should_stop});
  ts.parser_delete(parser);
  if (job->stop == NOT_STOPPED && (!tree || ts.node_has_error(ts.tree_root_node(tree)))) {
    job->stop = SYNTAX_ERROR;
  }
  if (job->stop == NOT_STOPPED) return tree;
  ts.tree_delete(tree);
  return NULL;
}

static bool starts_with(const char *text, const char *prefix) {
  return strncmp(text, prefix, strlen(prefix)) == 0;
}

static void follow_to_first_error(void *payload, int type, const char *message) {
  Job *job = payload;
  if (type != LOG_PARSE || job->stop != NOT_STOPPED) return;
  if (starts_with(message, "detect_error")) {
    job->stop = SYNTAX_ERROR;
  } else if (starts_with(message, "process ")) {
    const char *position = strstr(message, "row:");
    Point at;
    if (position && sscanf(position, "row:%u, col:%u", &at.row, &at.column) == 2) {
      job->last_good = (Point){at.row, at.column / 2};
    }
  }
}

Tree *parse_within_limits(Job *job) {
  Tree *tree = run_parser(job, (Logger){NULL, NULL});
  // An ERROR node may start many lines before the mistake. Only the parser's log says where it
  // got stuck, and logging is slow, so it takes a second run.
  if (job->stop == SYNTAX_ERROR) run_parser(job, (Logger){job, follow_to_first_error});
  return tree;
}

static void fill_row(int32_t *row, const Cursor *cursor, int32_t parent) {
  Node node = ts.tree_cursor_current_node(cursor);
  row[SYMBOL_AND_FIELD] = ts.node_symbol(node) | ts.tree_cursor_current_field_id(cursor) << 16;
  row[START] = (int32_t)(ts.node_start_byte(node) / 2);
  row[END] = (int32_t)(ts.node_end_byte(node) / 2);
  row[PARENT] = parent;
}

bool copy_rows(Node root, int32_t *rows, uint32_t max_depth) {
  Cursor cursor = ts.tree_cursor_new(root);
  int32_t count = 0;
  int32_t parent = -1;
  uint32_t depth = 1;
  do {
    int32_t current = count++;
    fill_row(rows + current * ROW_WIDTH, &cursor, parent);
    if (ts.tree_cursor_goto_first_child(&cursor)) {
      parent = current;
      depth++;
      continue;
    }
    rows[current * ROW_WIDTH + NEXT] = count;
    while (parent >= 0 && !ts.tree_cursor_goto_next_sibling(&cursor)) {
      ts.tree_cursor_goto_parent(&cursor);
      rows[parent * ROW_WIDTH + NEXT] = count;
      parent = rows[parent * ROW_WIDTH + PARENT];
      depth--;
    }
  } while (parent >= 0 && depth <= max_depth);
  ts.tree_cursor_delete(&cursor);
  return depth <= max_depth;
}
