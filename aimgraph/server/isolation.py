"""Keeping a user's query from calling another server.

The engine runs `SERVICE` whenever it parses one, and offers neither a switch nor its parse. So the process that runs
queries gives up the right to open a socket, and then no reading of a query's text can matter.
"""

import ctypes
import errno
import re
import secrets
from functools import cache

from aimgraph.base.errors import QueryError
from aimgraph.store.embedded import check_syntax

_WORD = re.compile("service", re.IGNORECASE)
# From libseccomp's seccomp.h.
_SCMP_ACT_ALLOW = 0x7FFF0000
_SCMP_ACT_ERRNO = 0x00050000


@cache
def give_up_sockets() -> bool:
    """From now on, this thread and all that it starts can open no socket. False if the system cannot promise that."""
    try:
        seccomp = ctypes.CDLL("libseccomp.so.2")
    except OSError:
        return False
    seccomp.seccomp_init.restype = ctypes.c_void_p
    rules = ctypes.c_void_p(seccomp.seccomp_init(_SCMP_ACT_ALLOW))
    if not rules:
        return False
    socket_call = seccomp.seccomp_syscall_resolve_name(b"socket")
    failure = seccomp.seccomp_rule_add(rules, _SCMP_ACT_ERRNO | errno.EPERM, socket_call, 0)
    failure = failure or seccomp.seccomp_load(rules)
    seccomp.seccomp_release(rules)
    return not failure


def check_local(text: str) -> None:
    """Raises `QueryError` for a query that calls another server. Call it in the thread that is to run the query."""
    if re.search(r"\\(u|U0000)00[4-7]", text):
        raise QueryError("write ASCII letters as they are, not as escapes")
    is_isolated = give_up_sockets()
    if not _WORD.search(text):
        return
    if not is_isolated:
        raise QueryError("SERVICE is not allowed here, and without libseccomp neither is that word in a name or text")
    _explain_keyword(text)


def _explain_keyword(text: str) -> None:
    """Say why such a query fails. With the word replaced, names and strings still parse, and the keyword does not."""
    stand_ins = {spelling: _random_word() for spelling in _WORD.findall(text)}
    try:
        check_syntax(_WORD.sub(lambda match: stand_ins[match[0]], text))
    except QueryError as error:
        message = str(error)
        for spelling, stand_in in stand_ins.items():
            message = message.replace(stand_in, spelling)
        raise QueryError(f"SERVICE is not allowed here. {message}") from None


def _random_word() -> str:
    """As long as the word, so that a syntax error keeps its position."""
    return "".join(secrets.choice("hjkqwxzHJKQWXZ") for _ in "service")
