#include "graph.h"

#include <string.h>

double units_of_flow(const fs_network *network) { return 0x1p39 / network->markov_time; }

Graph graph_of_flow(Arena *arena, const Flow *flow) {
    const fs_network *network = flow->network;
    int32_t nodes = network->nodes;
    Graph graph = {.nodes = nodes};
    graph.first = ZEROS(arena, int32_t, nodes + 1);
    graph.parts = TAKE(arena, Part, nodes);
    graph.edges = TAKE(arena, Edge, network->first_pair[nodes]);

    double units = units_of_flow(network), all_teleport = 0, share = 1.0 / nodes;
    for (int32_t node = 0; node < nodes; node++) all_teleport += flow->teleport[node] * units;
    const double *weight = flow->weight, *rate = flow->rate;
    int32_t count = 0;
    for (int32_t node = 0; node < nodes; node++) {
        int64_t leaving = 0, entering = 0;
        const Pair *end = network->pairs + network->first_pair[node + 1];
        for (const Pair *pair = network->pairs + network->first_pair[node]; pair < end; pair++) {
            int64_t out = (int64_t)(rate[node] * weight[pair->outgoing] * 0x1p39 + 0.5);
            int64_t in = (int64_t)(rate[pair->neighbour] * weight[pair->incoming] * 0x1p39 + 0.5);
            if (network->model == FS_UNDIRECTED) out = in += out;
            graph.edges[count] = edge_to(pair->neighbour, out + in);
            count += out + in > 0;
            leaving += out;
            entering += in;
        }
        graph.first[node + 1] = count;

        double teleport = flow->teleport[node] * units;
        double enter = (double)entering + (all_teleport - teleport) * share;
        double exit = (double)leaving + teleport * (1 - share);
        Part *part = &graph.parts[node];
        *part = (Part){{0, enter, exit, exit + flow->node[node] * units}, 0, teleport, share, 1};
        part->term = price(&part->rates).term;
    }
    arena_trim(arena, graph.edges, (size_t)count * sizeof(Edge));
    return graph;
}

Members list_members(Arena *arena, const int32_t *labels, int32_t nodes, int32_t groups) {
    Members members;
    members.first = ZEROS(arena, int32_t, groups + 2);
    members.nodes = TAKE(arena, int32_t, nodes);
    for (int32_t node = 0; node < nodes; node++) members.first[labels[node] + 2]++;
    for (int32_t group = 0; group < groups; group++) members.first[group + 2] += members.first[group + 1];
    for (int32_t node = 0; node < nodes; node++) members.nodes[members.first[labels[node] + 1]++] = node;
    return members;
}

Graph graph_contract(Search *search, const Graph *graph, const int32_t *labels, int32_t groups) {
    Arena *arena = search->arena;
    Tally tally = search->tally;
    Members members = list_members(arena, labels, graph->nodes, groups);
    Graph coarse = {.nodes = groups};
    coarse.first = ZEROS(arena, int32_t, groups + 1);
    coarse.parts = ZEROS(arena, Part, groups);
    coarse.edges = TAKE(arena, Edge, graph->first[graph->nodes] + 1);

    int32_t count = 0;
    for (int32_t group = 0; group < groups; group++) {
        stop_if_cancelled(search);
        Part *part = &coarse.parts[group];
        int32_t touched = 0;
        for (int32_t at = members.first[group]; at < members.first[group + 1]; at++) {
            const Part *member = &graph->parts[members.nodes[at]];
            touched = tally_edges(tally, touched, graph, members.nodes[at], labels);
            part_add(part, member, tie(part, member, 0));
        }
        /* An edge inside the group was tallied from both its ends. */
        double inside = (double)(tally.weight[group] / 2);
        part->rates -= (Quad){0, inside, inside, inside};
        part->term = price(&part->rates).term;
        part->members = 1;
        for (int32_t at = 0; at < touched; at++) {
            int32_t other = tally.touched[at];
            coarse.edges[count] = edge_to(other, tally.weight[other]);
            count += other != group;
            tally.weight[other] = 0;
        }
        coarse.first[group + 1] = count;
    }
    arena_trim(arena, coarse.edges, (size_t)count * sizeof(Edge));
    return coarse;
}

int32_t renumber(Arena *arena, int32_t *labels, int32_t nodes) {
    Mark mark = arena->top;
    int32_t *successor = ZEROS(arena, int32_t, nodes), count = 0;
    for (int32_t node = 0; node < nodes; node++) {
        if (!successor[labels[node]]) successor[labels[node]] = ++count;
        labels[node] = successor[labels[node]] - 1;
    }
    arena_rewind(arena, mark);
    return count;
}
