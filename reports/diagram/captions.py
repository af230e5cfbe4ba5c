"""The words that go with a diagram: its legend, and what it leaves out."""

from fieldshift.reports.contents.series import Paint
from fieldshift.reports.contents.words import Words
from fieldshift.reports.diagram.axis import shows_turnover
from fieldshift.reports.diagram.layout import Block, Layout
from fieldshift.reports.diagram.stacking import Options
from fieldshift.reports.text import percent

_MOST_AREAS = 8


def legend(
    layout: Layout, confidences: set[float], words: Words, colours: dict[Paint, str]
) -> dict[str, str]:
    """What each kind of mark in this diagram means, by the name or colour of its swatch."""
    partitions = [column.partition for column in layout.columns]
    blocks = [block for column in layout.columns for block in column.blocks]
    marked = layout.columns[-1].blocks if layout.is_close else blocks
    how_often = f"at least {min(confidences) * 100:g}% of" if confidences else "nearly all"
    nodes = words.nouns.nodes
    entries = _areas(blocks, colours)
    if any(partition.has_cores for partition in partitions):
        entries["core"] = f"Dark: the core, together in {how_often} resamples"
        entries["rest"] = f"Light: {nodes} whose place in the module is uncertain"
    if not all(partition.has_cores for partition in partitions):
        entries["unknown"] = f"Hatched: it is unknown which {nodes} are certain"
    if any(block.module and block.module.leans for block in marked):
        entries["associated"] = "Italic or bracketed: not clearly apart from a larger module"
    if any(block.module and block.module.pools for block in blocks):
        entries["pool"] = "Greyed: an area's small modules, pooled"
    if any(block.module is None and block.height >= 1 for block in blocks):
        entries["other"] = "Grey: other modules, folded together"
    if any((span.left.stack.drawn != span.right.stack.drawn).any() for span in layout.spans):
        is_counted = shows_turnover(layout, words)
        moves = "enter (+) or leave (\N{MINUS SIGN})" if is_counted else "enter or leave"
        entries["turnover"] = f"Wedges: {nodes} that {moves} {words.pool}"
    return entries


def _areas(blocks: list[Block], colours: dict[Paint, str]) -> dict[str, str]:
    """Each area by its last name, if they are few and their colours tell them apart."""
    areas = {block.area.lineage: block.area for block in blocks if block.area}
    entries = {colours[lineage]: area.name_as_area for lineage, area in areas.items()}
    if len(entries) == len(areas) <= _MOST_AREAS:
        return entries
    return {"areas": "One hue: the modules of one area, which lie together"}


def caption(layout: Layout, options: Options, words: Words) -> str:
    nouns = words.nouns
    flow_of = "citation flow" if nouns.cite else "flow"
    measure = f"share of the {flow_of}" if options.height == "flow" else f"number of {nouns.nodes}"
    what = f"{'field' if nouns.cite else 'group'} of {nouns.nodes}"
    if words.network.is_topical:
        what += f" that articles {words.network_verb} together"
        measure = measure.replace("flow", f"flow, here of the {nouns.weight}")
    sentences = [f"Each block is a module, a {what}, and its height is its {measure}."]
    folded, pooled, omitted, thin = [], [], [], []
    for column in layout.columns:
        flow, top = column.partition.flow, column.blocks[-1:]
        folded.append(sum(flow[block.journals].sum() for block in top if block.module is None))
        pooled.append(sum(b.module.flow for b in column.blocks if b.module and b.module.pools))
        omitted.append(flow[~column.stack.drawn].sum())
    for span in layout.spans:
        thin += [column.partition.flow[span.hidden].sum() for column in (span.left, span.right)]
    for shares, sentence in (
        (omitted, "Fields left out of this figure hold {} of a {}'s flow."),
        (pooled, "Small modules pooled by area hold {} of a {}'s flow."),
        (folded, "Modules folded into “Other” hold {} of a {}'s flow."),
        (thin, "Streams too thin to draw hold {} of a {}'s flow."),
    ):
        if any(shares):
            sentences.append(sentence.format(_extent(shares), words.unit))
    if len(sentences) == 1:
        sentences.append("No flow is hidden.")
    tops = [column.partition.areas for column in layout.columns]
    if sure := [float(top.flow[top.in_core].sum()) for top in tops if top and top.has_cores]:
        sentences.append(
            f"The cores of the areas hold {_extent(sure)} of a {words.unit}'s flow; outside them, "
            "a change of area may be noise."
        )
    return " ".join(sentences)


def _extent(shares: list[float]) -> str:
    least, most = percent(min(shares)), percent(max(shares))
    if least == most:
        return most
    return f"{least} to {most}" if min(shares) else f"up to {most}"
