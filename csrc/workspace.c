/* The public calls on a workspace: each checks its input, and arms the escape for the rest. */
#include <stdlib.h>
#include <string.h>

#include "flow/codelength.h"
#include "flow/modularity.h"
#include "network/replicate.h"
#include "trials.h"

struct fs_workspace {
    const fs_network *network;
    Arena arena;
    Search search;
    PoissonTables *tables;
    Flow flow;    /* its network is NULL until a flow is computed */
    Mark flowing; /* the arena with only the flow in it */
};

/* Returns the status from this function when the search gives up. A macro, since setjmp must be
 * called by a function that is still running. */
#define GUARD(workspace)                                                                           \
    switch (setjmp((workspace)->arena.escape)) {                                                   \
    case FS_NO_MEMORY: return FS_NO_MEMORY;                                                        \
    case FS_CANCELLED: return FS_CANCELLED;                                                        \
    }

const char *fs_status_message(fs_status status) {
    switch (status) {
    case FS_OK: return "no error";
    case FS_NO_MEMORY: return "the engine ran out of memory";
    case FS_CANCELLED: return "the search was cancelled";
    case FS_BAD_SIZE: return "the engine takes up to 16,777,216 nodes and 1,000,000,000 links";
    case FS_BAD_LINKS: return "the matrix's offsets or column numbers are out of order or range";
    case FS_BAD_WEIGHT: return "a weight is negative, not a number, or outside 1e-100 to 1e100";
    case FS_NO_LINKS: return "the network has no links";
    case FS_BAD_LABEL: return "the modules are out of range, or do not form a tree";
    case FS_BAD_OPTION: return "an option is out of range, or no flow has been computed";
    case FS_TOO_HEAVY: return "a weight above 1e15 times the dispersion cannot be resampled";
    case FS_BAD_ARTICLES: return "the articles' offsets or link numbers are out of order or range";
    }
    return "unknown status";
}

static int has_wide_vectors(void) {
#ifdef __x86_64__
    return __builtin_cpu_supports("avx2");
#else
    return 0;
#endif
}

fs_status fs_workspace_new(const fs_network *network, const volatile int32_t *cancel, int portable,
                           fs_workspace **workspace) {
    fs_workspace *made = *workspace = calloc(1, sizeof *made);
    if (!made) return FS_NO_MEMORY;
    made->network = network;
    made->search = (Search){.arena = &made->arena, .cancel = cancel};
    made->search.wide = !portable && has_wide_vectors();
    return FS_OK;
}

void fs_workspace_free(fs_workspace *workspace) {
    if (!workspace) return;
    arena_free(&workspace->arena);
    free(workspace->tables);
    free(workspace);
}

int32_t fs_nodes(const fs_workspace *workspace) { return workspace->network->nodes; }

int fs_uses_wide_vectors(const fs_workspace *workspace) { return workspace->search.wide; }

static void forget_flow(fs_workspace *workspace) {
    workspace->flow.network = NULL;
    arena_rewind(&workspace->arena, (Mark){NULL, 0});
    stop_if_cancelled(&workspace->search);
}

static void keep_flow(fs_workspace *workspace, fs_rows links) {
    workspace->flow =
        flow_compute(&workspace->arena, workspace->network, links, workspace->search.wide);
    workspace->flowing = workspace->arena.top;
}

fs_status fs_observe(fs_workspace *workspace) {
    GUARD(workspace)
    forget_flow(workspace);
    keep_flow(workspace, workspace->network->links);
    return FS_OK;
}

fs_status fs_resample(fs_workspace *workspace, fs_stream stream) {
    const fs_network *network = workspace->network;
    if (!workspace->tables) {
        if (!replicate_is_possible(network)) return FS_TOO_HEAVY;
        workspace->tables = malloc(sizeof(PoissonTables));
        if (!workspace->tables) return FS_NO_MEMORY;
        poisson_start(workspace->tables, network->dispersion);
    }
    GUARD(workspace)
    forget_flow(workspace);
    keep_flow(workspace, replicate_draw(&workspace->arena, workspace->network, workspace->tables,
                                        random_for(stream, RESAMPLING)));
    return FS_OK;
}

/* Numbered from 0. */
static int32_t *take_labels(fs_workspace *workspace, const fs_tree *tree) {
    int32_t *labels = TAKE(&workspace->arena, int32_t, workspace->network->nodes);
    for (int32_t node = 0; node < workspace->network->nodes; node++)
        labels[node] = tree->finest[node] - 1;
    return labels;
}

fs_status fs_node_flow(const fs_workspace *workspace, double *flow) {
    if (!workspace->flow.network) return FS_BAD_OPTION;
    memcpy(flow, workspace->flow.node, (size_t)workspace->network->nodes * sizeof *flow);
    return FS_OK;
}

fs_status fs_links(const fs_workspace *workspace, double *weights, double *rates) {
    if (!workspace->flow.network) return FS_BAD_OPTION;
    fs_rows all = workspace->network->links, kept = workspace->flow.links;
    for (int64_t node = 0, own = 0; node < all.count; node++) {
        rates[node] = workspace->flow.rate[node];
        for (int64_t link = all.offsets[node]; link < all.offsets[node + 1]; link++) {
            int is_kept = own < kept.offsets[node + 1] && kept.columns[own] == all.columns[link];
            weights[link] = is_kept ? kept.weights[own++] : 0;
        }
    }
    return FS_OK;
}

/* Readies the workspace for a call that reads the flow and, unless NULL, this tree. */
static fs_status begin(fs_workspace *workspace, const fs_tree *tree) {
    if (!workspace->flow.network) return FS_BAD_OPTION;
    arena_rewind(&workspace->arena, workspace->flowing);
    if (!tree) return FS_OK;
    if (!tree->parents && tree->count > workspace->network->nodes) return FS_BAD_LABEL;
    for (int32_t node = 0; node < workspace->network->nodes; node++)
        if (tree->finest[node] < 1 || tree->finest[node] > tree->count) return FS_BAD_LABEL;
    for (int32_t at = 0; tree->parents && at < tree->count; at++)
        if (tree->parents[at] < 0 || tree->parents[at] > at) return FS_BAD_LABEL;
    return FS_OK;
}

fs_status fs_codelength(fs_workspace *workspace, const fs_tree *tree, double *bits) {
    fs_status status = begin(workspace, tree);
    if (status != FS_OK) return status;
    GUARD(workspace)
    *bits = codelength_of(&workspace->arena, &workspace->flow, take_labels(workspace, tree),
                          tree->parents, tree->count);
    return *bits < 0 ? FS_BAD_LABEL : FS_OK;
}

fs_status fs_modularity(fs_workspace *workspace, const fs_tree *tree, double *modularity) {
    if (tree->parents || workspace->network->model.objective != FS_MODULARITY) return FS_BAD_OPTION;
    fs_status status = begin(workspace, tree);
    if (status != FS_OK) return status;
    GUARD(workspace)
    *modularity = modularity_of(&workspace->arena, &workspace->flow, take_labels(workspace, tree));
    return FS_OK;
}

fs_status fs_search(fs_workspace *workspace, fs_stream stream, int32_t first_trial, int32_t trials,
                    fs_tree *found, double *running) {
    if (first_trial < 0 || trials < 1 || begin(workspace, NULL) != FS_OK) return FS_BAD_OPTION;
    if (workspace->network->model.objective == FS_MULTILEVEL && !found->parents)
        return FS_BAD_OPTION;
    GUARD(workspace)
    Trials asked = {stream, first_trial, (int64_t)first_trial + trials};
    run_trials(&workspace->search, &workspace->flow, asked, found, running);
    return FS_OK;
}

fs_status fs_cross(fs_workspace *workspace, fs_stream stream, int32_t trial, const fs_tree *other,
                   fs_tree *best) {
    if (trial < 0 || other->parents || best->parents) return FS_BAD_OPTION;
    fs_status status = begin(workspace, other);
    if (status == FS_OK) status = begin(workspace, best);
    if (status != FS_OK) return status;
    GUARD(workspace)
    workspace->search.random = random_for(stream, trial);
    cross_labels(&workspace->search, &workspace->flow, take_labels(workspace, best),
                 take_labels(workspace, other), best);
    return FS_OK;
}
