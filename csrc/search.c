#include "search.h"

#include <string.h>

#include "moves.h"
#include "tune.h"

static int32_t *copy_labels(Arena *arena, const Partition *partition) {
    size_t bytes = (size_t)partition->graph->nodes * sizeof(int32_t);
    return memcpy(arena_take(arena, bytes), partition->labels, bytes);
}

static void aggregate(Search *search, Partition *partition);

static void core(Search *search, Partition *partition) {
    if (P[1] > 5) settle_nodes(search, partition);
    else for (int i = 0; i < P[1]; i++) sweep_nodes(search, partition, NULL);
    aggregate(search, partition);
}

static void aggregate(Search *search, Partition *partition) {
    Arena *arena = search->arena;
    const Graph *graph = partition->graph;
    if (module_count(partition) == graph->nodes) return;
    Mark mark = arena->top;
    int32_t *groups = copy_labels(arena, partition);
    Graph coarse = graph_contract(search, graph, groups, renumber(arena, groups, graph->nodes));
    Partition upper = partition_of_singles(arena, &coarse);
    core(search, &upper);
    partition_adopt(arena, partition, &upper, groups);
    arena_rewind(arena, mark);
    settle_nodes(search, partition);
}

static void refine(Search *search, Partition *partition) {
    Arena *arena = search->arena;
    const Graph *graph = partition->graph;
    Mark mark = arena->top;
    Partition sub = partition_of_singles(arena, graph);
    sweep_nodes(search, &sub, partition->labels);
    if (module_count(&sub) == graph->nodes) {
        arena_rewind(arena, mark);
        aggregate(search, partition);
        return;
    }
    int32_t count = renumber(arena, sub.labels, graph->nodes);
    int32_t *example = TAKE(arena, int32_t, count);
    for (int32_t node = 0; node < graph->nodes; node++) example[sub.labels[node]] = node;
    Graph coarse = graph_contract(search, graph, sub.labels, count);
    Partition upper = partition_project(arena, &coarse, partition, example);
    settle_nodes(search, &upper);
    refine(search, &upper);
    int better = upper.length < partition->length - LEAST_GAIN;
    if (better) partition_adopt(arena, partition, &upper, sub.labels);
    arena_rewind(arena, mark);
    if (better) settle_nodes(search, partition);
}

Partition search_trial(Search *search, const Graph *graph) {
    Partition partition = partition_of_singles(search->arena, graph);
    core(search, &partition);
    for (int round = 0; round < P[3]; round++) refine(search, &partition);
    return partition;
}

void search_cross(Search *search, Partition *best, const Partition *other) {
    Arena *arena = search->arena;
    const Graph *graph = best->graph;
    Mark mark = arena->top;
    int32_t *groups = TAKE(arena, int32_t, graph->nodes), *example = TAKE(arena, int32_t, graph->nodes);
    int32_t *latest = TAKE(arena, int32_t, graph->nodes), count = 0;
    memset(latest, -1, (size_t)graph->nodes * sizeof *latest);
    Members members = list_members(arena, best->labels, graph->nodes, graph->nodes);
    for (int32_t at = 0; at < graph->nodes; at++) {
        int32_t node = members.nodes[at], *group = &latest[other->labels[node]];
        if (*group < 0 || best->labels[example[*group]] != best->labels[node]) example[*group = count++] = node;
        groups[node] = *group;
    }
    Graph coarse = graph_contract(search, graph, groups, count);
    Partition upper = partition_project(arena, &coarse, other->length < best->length ? other : best, example);
    settle_nodes(search, &upper);
    refine(search, &upper);
    for (int i = 0; i < P[6]; i++) {
        Mark inner = arena->top;
        Partition fresh = search_trial(search, &coarse);
        if (fresh.length < upper.length) partition_adopt(arena, &upper, &fresh, NULL);
        arena_rewind(arena, inner);
    }
    int better = upper.length < best->length - LEAST_GAIN;
    if (better) partition_adopt(arena, best, &upper, groups);
    arena_rewind(arena, mark);
    if (better) settle_nodes(search, best);
}
