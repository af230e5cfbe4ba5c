"""Asks OpenAlex for works: within its rate limit, with timeouts and a few retries."""

import json
import os
import re
import time
from collections.abc import Callable
from datetime import UTC, datetime, timedelta
from importlib.metadata import version
from typing import Any, Self, TypeVar

import httpx

from fieldshift._process.errors import TryLaterError
from fieldshift._process.progress import say
from fieldshift.schema import FieldshiftError

Json = dict[str, Any]
_Read = TypeVar("_Read")

KEY_VARIABLE = "OPENALEX_API_KEY"
ADDRESS_VARIABLE = "FIELDSHIFT_OPENALEX_URL"
_ADDRESS = "https://api.openalex.org"
_LONGEST_URL = 4_093
_TIMEOUT_SECONDS = 60.0
_BACK_OFF_SECONDS = (1.0, 2.0, 4.0, 8.0, 16.0)
_LONGEST_WAIT_SECONDS = 120.0
_OPERATOR = re.compile(r"\b(?:AND|OR|NOT)\b")
_GOES_ON = "What was fetched is kept, and the same command goes on from there."


class _PassingError(Exception):
    """A fault that another try may not meet."""

    def __init__(self, problem: str, wait: float = 0.0) -> None:
        super().__init__(problem)
        self.wait = wait


class Service:
    def __init__(self) -> None:
        self._key = os.environ.get(KEY_VARIABLE, "").strip()
        if not re.fullmatch(r"[!-~]*", self._key):
            raise FieldshiftError(f"{KEY_VARIABLE} has characters that no key has. Copy it again.")
        self._url = _works_url()
        headers = {"User-Agent": f"fieldshift/{version('fieldshift')}"}
        self._client = httpx.Client(
            headers=headers | ({"Authorization": f"Bearer {self._key}"} if self._key else {}),
            timeout=_TIMEOUT_SECONDS,
            # The key goes to this address alone, and a proxy can read what is not encrypted.
            follow_redirects=False,
            trust_env=self._url.scheme == "https",
        )
        self._next_request = 0.0
        self.requests = 0
        # As the last reply gave them.
        self.credits_left: float | None = None
        self.credits_used: float | None = None

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self._client.close()

    def get(self, read: Callable[[Json], _Read], **parameters: str | int) -> _Read:
        """What `read` makes of the reply. One that it cannot read is asked for again."""
        url = self._url.copy_merge_params(parameters)
        if len(str(url)) > _LONGEST_URL:
            raise FieldshiftError("The query is too long for OpenAlex. Shorten it.")
        waits = iter(_BACK_OFF_SECONDS)
        while True:
            try:
                return self._try(url, read)
            except _PassingError as error:
                problem, wait = self._without_key(str(error)), next(waits, None)
                if wait is None:
                    raise FieldshiftError(
                        f"OpenAlex ({url.host}) failed {len(_BACK_OFF_SECONDS) + 1} times in a "
                        f"row: {problem}. Check the connection, or try later. {_GOES_ON}"
                    ) from None
                wait = max(wait, error.wait)
                say(f"OpenAlex: {problem}. Trying again in {wait:.0f} s.")
                time.sleep(wait)

    def _try(self, url: httpx.URL, read: Callable[[Json], _Read]) -> _Read:
        self._keep_pace(url.params["filter"])
        self.requests += 1
        body, deadline = bytearray(), time.monotonic() + 3 * _TIMEOUT_SECONDS
        try:
            with self._client.stream("GET", url) as reply:
                for part in reply.iter_bytes():
                    body += part
                    if time.monotonic() > deadline:
                        raise httpx.ReadTimeout("The reply trickles.")
        except httpx.TimeoutException:
            raise _PassingError("the reply did not come in time") from None
        except httpx.RequestError as error:
            raise _PassingError(f"the connection failed ({error})") from None
        self.credits_left = _number(reply, "X-RateLimit-Remaining")
        self.credits_used = _number(reply, "X-RateLimit-Credits-Used")
        if reply.status_code != httpx.codes.OK:
            raise self._error(reply, self._message(body))
        try:
            # A control character in one title must not cost the year.
            return read(json.loads(body, strict=False))
        except (ValueError, LookupError, TypeError, AttributeError, OverflowError):
            raise _PassingError("the reply was not a whole list of works") from None

    def _keep_pace(self, filter: str) -> None:
        per_second = 5 if len(_OPERATOR.findall(filter)) > 5 else 30 if self._key else 10
        time.sleep(max(0.0, self._next_request - time.monotonic()))
        # A little under the limit, since requests do not arrive as evenly as they leave.
        self._next_request = time.monotonic() + 1.1 / per_second

    def _error(self, reply: httpx.Response, message: str) -> Exception:
        status, wait = reply.status_code, _number(reply, "Retry-After")
        is_limit = status == httpx.codes.TOO_MANY_REQUESTS
        if is_limit and wait is None and self.credits_left == 0:
            wait = _number(reply, "X-RateLimit-Reset")
        if wait and wait > _LONGEST_WAIT_SECONDS:
            # On a whole minute, with time to spare for clocks that differ.
            when = datetime.now(UTC) + timedelta(seconds=wait + 90)
            when = when.replace(second=0, microsecond=0)
            why = "Today's OpenAlex budget is spent" if is_limit else "OpenAlex is not available"
            advice = f" A free key in {KEY_VARIABLE} gives a larger budget."
            return TryLaterError(
                f"{why}. Come back at {when:%Y-%m-%d %H:%M} UTC. "
                + _GOES_ON
                + advice * (is_limit and not self._key),
                when,
            )
        if is_limit and wait is None and message:
            return FieldshiftError(f"OpenAlex keeps this query for its paid plans: {message}")
        if is_limit or status == httpx.codes.REQUEST_TIMEOUT or reply.is_server_error:
            return _PassingError(
                f"status {status}, {httpx.codes.get_reason_phrase(status)}", wait or 0
            )
        if status == httpx.codes.UNAUTHORIZED:
            problem = "does not accept the key" if self._key else "asks for a key"
            return FieldshiftError(f"OpenAlex {problem}. Put your key in {KEY_VARIABLE}.")
        if status == httpx.codes.BAD_REQUEST and message:
            return FieldshiftError(f"OpenAlex refused the query: {message}")
        return FieldshiftError(
            f"{self._url.host} answered with status {status} and no works. "
            + (message or f"Check {ADDRESS_VARIABLE}, and any proxy or firewall.")
        )

    def _message(self, body: bytearray) -> str:
        """The service's own words. A web page is a gateway's, and has none."""
        try:
            reply = json.loads(body)
            text = self._without_key(str(reply.get("message") or reply["error"]))
        except (ValueError, LookupError, AttributeError):
            return ""
        text = "".join(char if char.isprintable() else " " for char in text)
        return text if len(text) <= 300 else f"{text[:300]}..."

    def _without_key(self, text: str) -> str:
        return text.replace(self._key, "[the key]") if self._key else text


def _works_url() -> httpx.URL:
    try:
        url = httpx.URL(f"{(os.environ.get(ADDRESS_VARIABLE) or _ADDRESS).rstrip('/')}/works")
    except httpx.InvalidURL:
        url = httpx.URL()
    if url.scheme not in ("http", "https") or not url.host:
        raise FieldshiftError(f"{ADDRESS_VARIABLE} is not an address such as {_ADDRESS}.")
    return url


def _number(reply: httpx.Response, header: str) -> float | None:
    text = reply.headers.get(header, "").strip()
    return float(text) if re.fullmatch(r"[0-9]{1,9}(\.[0-9]+)?", text) else None
