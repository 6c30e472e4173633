"""Runs one example as `python FILE` would. It is part of the snapshot."""

import atexit
import builtins
import functools
import linecache
import os
import random
import sys
import traceback
import types

# Nothing here needs these. They are slow to import, and a book about
# decorators imports them often, so the snapshot holds them ready.
import contextlib, dataclasses, inspect, typing

REFUSED = {
    "socket.bind": "net",
    "socket.connect": "net",
    "socket.getaddrinfo": "net",
    "socket.gethostbyname": "net",
    "socket.sendto": "net",
    "urllib.Request": "net",
    "os.system": "run",
    "subprocess.Popen": "run",
}


def run(path, source, may_write, end):
    """Calls `end(ending, cause)`, which ends the process, in every case."""
    # Every copy of the snapshot would otherwise draw the same numbers.
    random.seed()
    sys.argv = [path]
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    main.__file__ = path
    # The source is in no file, so tracebacks and `inspect` find it here.
    linecache.cache[path] = (len(source), None, source.splitlines(True), path)
    sys.addaudithook(guard(may_write, end))
    stdout, stderr = sys.stdout, sys.stderr
    unpatched = vars(builtins).copy()
    restore_builtins = functools.partial(vars(builtins).update, unpatched)

    outcome = ("finished",)
    try:
        try:
            exec(compile(source, path, "exec"), vars(main))
        except BaseException:
            # Reporting the error needs them.
            restore_builtins()
            raise
    except MemoryError:
        end("heap")
    except SystemExit as request:
        outcome = exit_outcome(request.code, stderr)
    except BaseException as error:
        stderr.write(own_traceback(error, path))
        outcome = error_outcome(error)
    atexit._run_exitfuncs()
    for stream in stdout, stderr:
        if not stream.closed:
            stream.flush()
    end(*outcome)


def guard(may_write, end):
    """Names what an example reached for. The sandbox is Deno's, not this."""

    def hook(event, args):
        if event in REFUSED:
            end("denied", f"{REFUSED[event]} access ({event})")
        if not may_write and is_write(event, args):
            end("denied", f'write access to "{args[0]}"')

    return hook


def is_write(event, args):
    if event == "open":
        writes = args[2] & (os.O_WRONLY | os.O_RDWR)
        return writes and not isinstance(args[0], int) and args[0] != os.devnull
    return event == "os.mkdir"


def exit_outcome(code, stderr):
    if code is None or code == 0:
        return ("finished",)
    if not isinstance(code, int):
        stderr.write(f"{code}\n")
        code = 1
    return "exit", f"code {code}"


def error_outcome(error):
    # The reader's own Python might find the module, so this is no lesson.
    if isinstance(error, ModuleNotFoundError) and error.name:
        return "import", error.name
    return ("uncaught",)


def own_traceback(error, path):
    """The usual report, without the frames of this file and the library."""
    report = traceback.TracebackException.from_exception(error)
    parts = [report]
    for part in parts:
        part.stack[:] = [f for f in part.stack if f.filename == path]
        linked = [part.__cause__, part.__context__, *(part.exceptions or [])]
        parts.extend(other for other in linked if other is not None)
    return "".join(report.format())
