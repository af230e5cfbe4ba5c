#include "trials.h"

#include "flow/ranking.h"
#include "levels/multilevel.h"
#include "search/flow_graph.h"
#include "search/moves.h"
#include "search/search.h"

static int seeks_levels(const Flow *flow) {
    return flow->network->model.objective == FS_MULTILEVEL;
}

static Graph prepare_search(Search *search, const Flow *flow) {
    /* A tree has up to twice as many modules as nodes. */
    int32_t room = flow->network->nodes << seeks_levels(flow);
    search->tally.weight = ZEROS(search->arena, int64_t, room);
    search->tally.touched = TAKE(search->arena, int32_t, room + 1);
    return graph_of_flow(search->arena, flow);
}

static void give(Search *search, const Flow *flow, const Partition *partition, fs_tree *given) {
    rank_modules(search->arena, flow, partition->labels, NULL, partition->graph->nodes, given);
}

static double search_flat(Search *search, const Flow *flow, Trials trials, const Partition *one,
                          fs_tree *found) {
    search->random = random_for(trials.stream, trials.first);
    Partition best = search_trial(search, one->graph, 0);
    for (int64_t trial = trials.first + 1; trial < trials.end; trial++) {
        Mark mark = search->arena->top;
        search->random = random_for(trials.stream, trial);
        Partition next = search_trial(search, one->graph, 0);
        search_cross(search, &best, &next);
        arena_rewind(search->arena, mark);
    }
    /* Modules that compress nothing are no finding, so one module also wins a tie. */
    if (one->length < best.length + LEAST_GAIN) best = *one;
    give(search, flow, &best, found);
    return best.length;
}

static double search_levels(Search *search, const Flow *flow, Trials trials, const Partition *one,
                            fs_tree *found) {
    double shortest = one->length;
    give(search, flow, one, found);
    for (int64_t trial = trials.first; trial < trials.end; trial++) {
        Mark mark = search->arena->top;
        search->random = random_for(trials.stream, trial);
        Tree tree = tree_new(search->arena, one->graph);
        multilevel_trial(search, &tree, trial);
        if (tree_length(&tree) < shortest - LEAST_GAIN) {
            shortest = tree_length(&tree);
            rank_modules(search->arena, flow, tree.holder, tree.parent, tree.count, found);
        }
        arena_rewind(search->arena, mark);
    }
    return shortest;
}

void run_trials(Search *search, const Flow *flow, Trials trials, fs_tree *found, double *running) {
    Graph graph = prepare_search(search, flow);
    Partition one = partition_of_one(search->arena, &graph, flow);
    double length = seeks_levels(flow) ? search_levels(search, flow, trials, &one, found)
                                       : search_flat(search, flow, trials, &one, found);
    if (running) *running = value_of_length(flow, length);
}

void cross_labels(Search *search, const Flow *flow, const int32_t *one, const int32_t *other,
                  fs_tree *found) {
    Graph graph = prepare_search(search, flow);
    Partition child = partition_of_labels(search, &graph, one);
    Partition next = partition_of_labels(search, &graph, other);
    search_cross(search, &child, &next);
    give(search, flow, &child, found);
}
