"""Takes out the markup that publishers leave in titles, abstracts and keywords."""

import html
import re
from html.entities import html5

from fieldshift.etl.journals.names import clean

_ENTITY = re.compile(r"&(?:amp;)*(#[0-9]{1,7};|#[xX][0-9a-fA-F]{1,6};|\w{2,30};)")
# Only tags that are known, since `<` is also a sign.
_INLINE_TAG = re.compile(
    r"</?(?:jats:)?(?:[ibu]|su[bp]|inf|scp?|em|strong|tt|italic|bold|underline|monospace|span"
    r"|mml:\w+|inline-formula|tex-math|tex|formula|named-content)(?: [\w:]+=[^<>]*)?/?>",
    re.IGNORECASE,
)
_BLOCK_TAG = re.compile(r"</?(?:jats:[\w-]+|p|br|h[1-6])(?: [\w:]+=[^<>]*)? ?/?>", re.IGNORECASE)


def plain_text(text: str) -> str:
    if "&" in text:
        text = _ENTITY.sub(_character, text)
    if "<" in text:
        text = _BLOCK_TAG.sub(" ", _INLINE_TAG.sub("", text))
    return clean(text)


def _character(entity: re.Match[str]) -> str:
    """`R&D; ...` holds no entity."""
    if entity[1][0] == "#" or entity[1] in html5:
        return html.unescape(f"&{entity[1]}")
    return "&" + entity[1]
