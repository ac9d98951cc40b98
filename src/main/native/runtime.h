// The part of tree-sitter's C interface that the bridge calls. The runtime itself is the library
// that tree-sitter-ng ships, which comes without headers and is bound when the program starts.
// SyntaxTreeTest compares our trees with tree-sitter-ng's own, so an upgrade cannot drift unseen.

#ifndef RES_TO_AFFINE_RUNTIME_H
#define RES_TO_AFFINE_RUNTIME_H

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

typedef struct Language Language;
typedef struct Parser Parser;
typedef struct Tree Tree;

typedef struct {
  uint32_t row, column;
} Point;

typedef struct {
  uint32_t context[4];
  const void *id, *tree;
} Node;

typedef struct {
  const void *tree, *id;
  uint32_t context[3];
} Cursor;

enum { ENCODING_UTF16_LE = 1 };
enum { SYMBOL_NAMED = 0 };
enum { LOG_PARSE = 0 };

typedef struct {
  void *payload;
  const char *(*read)(void *payload, uint32_t offset, Point position, uint32_t *length);
  int encoding;
  void *decode;
} Input;

typedef struct {
  void *payload;
  uint32_t offset;
  bool has_error;
} Progress;

typedef struct {
  void *payload;
  bool (*should_stop)(Progress *);
} ParseOptions;

typedef struct {
  void *payload;
  void (*log)(void *payload, int type, const char *message);
} Logger;

// Each is `ts_` and its name in the library.
#define RUNTIME_FUNCTIONS(X)                                                                       \
  X(void, set_allocator, void *(*)(size_t), void *(*)(size_t, size_t), void *(*)(void *, size_t),  \
    void (*)(void *))                                                                              \
  X(uint32_t, language_symbol_count, const Language *)                                             \
  X(const char *, language_symbol_name, const Language *, uint16_t)                                \
  X(int, language_symbol_type, const Language *, uint16_t)                                         \
  X(uint32_t, language_field_count, const Language *)                                              \
  X(const char *, language_field_name_for_id, const Language *, uint16_t)                          \
  X(Parser *, parser_new, void)                                                                    \
  X(bool, parser_set_language, Parser *, const Language *)                                         \
  X(void, parser_set_logger, Parser *, Logger)                                                     \
  X(Tree *, parser_parse_with_options, Parser *, const Tree *, Input, ParseOptions)                \
  X(void, parser_delete, Parser *)                                                                 \
  X(Node, tree_root_node, const Tree *)                                                            \
  X(void, tree_delete, Tree *)                                                                     \
  X(bool, node_has_error, Node)                                                                    \
  X(uint32_t, node_descendant_count, Node)                                                         \
  X(uint16_t, node_symbol, Node)                                                                   \
  X(uint32_t, node_start_byte, Node)                                                               \
  X(uint32_t, node_end_byte, Node)                                                                 \
  X(Cursor, tree_cursor_new, Node)                                                                 \
  X(Node, tree_cursor_current_node, const Cursor *)                                                \
  X(uint16_t, tree_cursor_current_field_id, const Cursor *)                                        \
  X(bool, tree_cursor_goto_first_child, Cursor *)                                                  \
  X(bool, tree_cursor_goto_next_sibling, Cursor *)                                                 \
  X(bool, tree_cursor_goto_parent, Cursor *)                                                       \
  X(void, tree_cursor_delete, Cursor *)

#define RUNTIME_MEMBER(result, name, ...) result (*name)(__VA_ARGS__);

typedef struct {
  RUNTIME_FUNCTIONS(RUNTIME_MEMBER)
} Runtime;

extern Runtime ts;

#endif
