#include "moves.h"

#include <math.h>
#include <string.h>
#include "tune.h"

typedef struct {
    int32_t target;
    double gain;    /* of the best move, which may be negative */
    double margin;  /* of the best choice over the next, staying included */
    double tie, tie_left;
    Price joined;
    Part left;      /* the node's module without it */
} Move;

/* Empties the tally into a list of the modules worth pricing: a module that holds a small share
 * of the strongest outside tie is hardly ever the best. */
KERNEL int32_t shortlist(Tally tally, int32_t touched, int64_t *linked, const int32_t *fences,
                         int32_t fence) {
    int64_t strongest = 0;
    for (int32_t at = 0; at < touched; at++) {
        int32_t module = tally.touched[at];
        int64_t weight = tally.weight[module];
        if (fences) weight &= -(int64_t)(fences[module] == fence);
        tally.weight[module] = 0;
        linked[at] = weight;
        strongest = weight > strongest ? weight : strongest;
    }
    int64_t weak = (int64_t)((double)strongest * P[0]);
    int32_t kept = 0;
    for (int32_t at = 0; at < touched; at++) {
        int64_t weight = linked[at];
        tally.touched[kept] = tally.touched[at];
        linked[kept] = weight;
        kept += weight > weak;
    }
    return kept;
}

KERNEL Move best_move(Tally tally, const Partition *partition, int32_t node, int64_t *linked,
                      const int32_t *fences) {
    const Part *part = &partition->graph->parts[node], *modules = partition->modules;
    int32_t home = partition->labels[node];
    int32_t touched = tally_edges(tally, 0, partition->graph, node, partition->labels);
    Move move = {.target = -1, .left = modules[home]};
    move.tie_left = part_remove(&move.left, part, tally.weight[home]);
    tally.weight[home] = 0;
    int32_t candidates = shortlist(tally, touched, linked, fences, fences ? fences[node] : 0);

    Quad index = {partition->enter + move.tie_left}, remainder = move.left.rates + index;
    Price alone = price(&remainder);
    move.left.term = move.left.members ? alone.term : 0;
    double staying = partition->index + modules[home].term - move.left.term;
    double best = move.left.members && !fences ? alone.index + part->term : INFINITY, next = INFINITY;
    move.joined = (Price){alone.index, part->term};
    Quad mover = part->rates + index;
    for (int32_t at = 0; at < candidates; at++) {
        const Part *module = &modules[tally.touched[at]];
        double tied = tie(module, part, linked[at]);
        Quad rates = module->rates + mover - tied;
        Price joined = price(&rates);
        double cost = joined.index + (joined.term - module->term);
        if (cost < best) {
            next = best;
            best = cost;
            move.target = tally.touched[at];
            move.tie = tied;
            move.joined = joined;
        } else if (cost < next) next = cost;
    }
    move.gain = staying - best;
    move.margin = move.gain > 0 ? (next < staying ? next : staying) - best : -move.gain;
    return move;
}

KERNEL void apply(Partition *partition, int32_t node, Move *move) {
    int32_t home = partition->labels[node];
    if (move->target < 0) {
        move->target = partition->empty[--partition->empties];
        partition->modules[move->target] = (Part){.members = 0};
    }
    partition->modules[home] = move->left;
    if (!move->left.members) partition->empty[partition->empties++] = home;
    part_add(&partition->modules[move->target], &partition->graph->parts[node], move->tie);
    partition->modules[move->target].term = move->joined.term;
    partition->labels[node] = move->target;
    partition->enter += move->tie_left - move->tie;
    partition->index = move->joined.index;
    partition->length -= move->gain;
}

KERNEL void sweep(Search *search, Partition *partition, const int32_t *fences) {
    int32_t nodes = partition->graph->nodes;
    int32_t *order = TAKE(search->arena, int32_t, nodes);
    int64_t *linked = TAKE(search->arena, int64_t, nodes);
    random_order(&search->random, order, nodes);
    for (int32_t at = 0; at < nodes; at++) {
        stop_if_cancelled(search);
        if (P[8] && partition->modules[partition->labels[order[at]]].members > 1) continue;
        Move move = best_move(search->tally, partition, order[at], linked, fences);
        if (move.gain > LEAST_GAIN) apply(partition, order[at], &move);
    }
}

KERNEL void settle(Search *search, Partition *partition) {
    const Graph *graph = partition->graph;
    int32_t nodes = graph->nodes, room = nodes + 1;
    int32_t *queue = TAKE(search->arena, int32_t, room);
    int64_t *linked = TAKE(search->arena, int64_t, nodes);
    /* Negative while the node is queued. */
    int64_t *slack = TAKE(search->arena, int64_t, nodes);
    memset(slack, -1, (size_t)nodes * sizeof *slack);
    random_order(&search->random, queue, nodes);
    for (int32_t head = 0, tail = nodes; head != tail; head = head + 1 == room ? 0 : head + 1) {
        stop_if_cancelled(search);
        int32_t node = queue[head];
        Move move = best_move(search->tally, partition, node, linked, NULL);
        slack[node] = move.margin < 0x1p50 ? (int64_t)(move.margin / P[2]) : (int64_t)1 << 50;
        if (move.gain <= LEAST_GAIN) continue;
        apply(partition, node, &move);
        for (int32_t at = graph->first[node]; at < graph->first[node + 1]; at++) {
            int32_t other = edge_node(graph->edges[at]);
            int64_t before = slack[other];
            int64_t after = before - (edge_weight(graph->edges[at]) & -(int64_t)(partition->labels[other] != move.target));
            slack[other] = after;
            if ((before ^ after) < 0) {
                queue[tail] = other;
                tail = tail + 1 == room ? 0 : tail + 1;
            }
        }
    }
}

#if defined(__x86_64__)
#define WIDE __attribute__((target("avx2")))
#else
#define WIDE
#endif
WIDE static void sweep_wide(Search *s, Partition *p, const int32_t *f) { if (f) sweep(s, p, f); else sweep(s, p, NULL); }
WIDE static void settle_wide(Search *s, Partition *p) { settle(s, p); }

void sweep_nodes(Search *search, Partition *partition, const int32_t *fences) {
    Mark mark = search->arena->top;
    if (search->wide) sweep_wide(search, partition, fences);
    else sweep(search, partition, fences);
    arena_rewind(search->arena, mark);
}

void settle_nodes(Search *search, Partition *partition) {
    Mark mark = search->arena->top;
    if (search->wide) settle_wide(search, partition);
    else settle(search, partition);
    arena_rewind(search->arena, mark);
}
