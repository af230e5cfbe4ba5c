#include "flow.h"

#include <math.h>

#include "pagerank.h"

static void walk_undirected(Flow *flow) {
    const fs_network *network = flow->network;
    double total = 0;
    for (int32_t node = 0; node < network->nodes; node++) {
        /* A self-link is in the strength already, and counts once. */
        flow->node[node] = flow->strength[node];
        for (int32_t slot = first_slot(network, node); slot < end_slot(network, node);
             slot += SLICE)
            if (network->source[slot] != node) flow->node[node] += flow->weight[slot];
        total += flow->node[node];
    }
    for (int32_t node = 0; total > 0 && node < network->nodes; node++) {
        flow->rate[node] = 1 / total;
        flow->node[node] /= total;
    }
}

/* Link flow is rank * weight / strength, scaled to sum to 1. Node flow is what arrives. */
static void count_links_only(Flow *flow, const PageRank *walk) {
    int32_t nodes = flow->network->nodes;
    double total = 0;
    for (int32_t node = 0; node < nodes; node++) total += walk->arriving[node];
    for (int32_t node = 0; total > 0 && node < nodes; node++) {
        flow->rate[node] = walk->rate[node] / total;
        flow->node[node] = walk->arriving[node] / total;
    }
}

/* Node flow is rank. What does not follow a link teleports, and that is all at a dangling node. */
static void count_teleportation(Flow *flow, const PageRank *walk) {
    int32_t nodes = flow->network->nodes;
    double total = 0;
    for (int32_t node = 0; node < nodes; node++) total += walk->rank[node];
    for (int32_t node = 0; node < nodes; node++) {
        flow->rate[node] = walk->rate[node] / total;
        flow->node[node] = walk->rank[node] / total;
        flow->teleport[node] = flow->node[node] * (walk->rate[node] > 0 ? TELEPORTATION : 1);
    }
}

Flow flow_compute(Arena *arena, const fs_network *network, const double *weight) {
    Flow flow = {.network = network, .weight = weight};
    flow.strength = ZEROS(arena, double, network->nodes);
    for (int32_t slot = 0; slot < network->slots; slot++)
        flow.strength[network->source[slot]] += weight[slot];
    flow.rate = ZEROS(arena, double, network->nodes);
    flow.node = ZEROS(arena, double, network->nodes);
    flow.teleport = ZEROS(arena, double, network->nodes);
    if (network->model == FS_UNDIRECTED) {
        walk_undirected(&flow);
        return flow;
    }
    Mark mark = arena->top;
    PageRank walk = pagerank(arena, network, weight, flow.strength);
    if (network->model == FS_RECORDED) count_teleportation(&flow, &walk);
    else count_links_only(&flow, &walk);
    arena_rewind(arena, mark);
    return flow;
}

static double plogp(double p) { return p > 0 ? p * log2(p) : 0; }

typedef struct {
    double flow, enter, exit, teleport, nodes;
} Totals;

static void add_crossing_links(const Flow *flow, const int32_t *modules, Totals *totals) {
    const fs_network *network = flow->network;
    for (int32_t node = 0; node < network->nodes; node++) {
        /* Multiplied by 0 or 1, since a branch would be mispredicted for every third link. */
        static const double is[2] = {0, 1};
        double arriving = 0, inside = 0;
        for (int32_t slot = first_slot(network, node); slot < end_slot(network, node);
             slot += SLICE) {
            int32_t source = network->source[slot];
            double carried = flow->weight[slot] * flow->rate[source];
            arriving += carried;
            inside += carried * is[modules[source] == modules[node]];
        }
        totals[modules[node]].enter += arriving - inside;
        totals[modules[node]].exit += flow->strength[node] * flow->rate[node] - inside;
    }
}

/* L = plogp(sum enter) - sum plogp(enter) - sum plogp(exit) + sum plogp(exit + flow)
 *     - sum over nodes of plogp(flow) */
double flow_codelength(Arena *arena, const Flow *flow, const int32_t *modules) {
    const fs_network *network = flow->network;
    Mark mark = arena->top;
    Totals *totals = ZEROS(arena, Totals, network->nodes);
    add_crossing_links(flow, modules, totals);

    double bits = 0, all_teleport = 0, all_enter = 0;
    for (int32_t node = 0; node < network->nodes; node++) {
        totals[modules[node]].flow += flow->node[node];
        totals[modules[node]].teleport += flow->teleport[node];
        totals[modules[node]].nodes++;
        all_teleport += flow->teleport[node];
        bits -= plogp(flow->node[node]);
    }
    for (int32_t module = 0; module < network->nodes; module++) {
        Totals total = totals[module];
        if (network->model == FS_UNDIRECTED) total.enter = total.exit += total.enter;
        double share = total.nodes / network->nodes;
        double enter = total.enter * network->markov_time + (all_teleport - total.teleport) * share;
        double exit = total.exit * network->markov_time + total.teleport * (1 - share);
        bits += plogp(exit + total.flow) - plogp(enter) - plogp(exit);
        all_enter += enter;
    }
    arena_rewind(arena, mark);
    return fmax(0, bits + plogp(all_enter));
}
