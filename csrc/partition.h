/* A graph's nodes in modules, with the running codelength. */
#ifndef FS_PARTITION_H
#define FS_PARTITION_H
#include "graph.h"

typedef struct {
    const Graph *graph;
    int32_t *labels;
    Part *modules;   /* room for one a node */
    int32_t *empty;  /* a stack of the modules with no member */
    int32_t empties;
    double enter;    /* summed over modules */
    double index;    /* plogp(enter) */
    double length;   /* index plus every module's term */
} Partition;

Partition partition_of_singles(Arena *arena, const Graph *graph);

/* The partition in which node v is in the module that `other` gives to `from[v]`. Both graphs must
 * be contractions of one network, in which each module of `other` stays a union of nodes. */
Partition partition_project(Arena *arena, const Graph *graph, const Partition *other,
                            const int32_t *from);

Partition partition_of_labels(Search *search, const Graph *graph, const int32_t *labels);

/* Makes `partition` equal to `other`, seen through `from` as above; NULL for the same graph. */
void partition_adopt(Arena *arena, Partition *partition, const Partition *other,
                     const int32_t *from);

static inline int32_t module_count(const Partition *partition) {
    return partition->graph->nodes - partition->empties;
}

#endif
