"""Runs one example as `python FILE` would. It is part of the snapshot."""

import ast
import atexit
import builtins
import functools
import gc
import linecache
import random
import sys
import traceback
import types
import warnings

# Nothing here needs these. They are slow to import, and a book about
# decorators imports them often, so the snapshot holds them ready.
import contextlib, dataclasses, inspect, typing

import _agreement as agreement
import _refusals as refusals

restore_builtins = functools.partial(vars(builtins).update, vars(builtins).copy())
stdout, stderr = sys.stdout, sys.stderr


def prepare(path, source, may_write, end):
    """Returns the example as a function, to be called before `finish`."""
    # Every copy of the snapshot would otherwise draw the same numbers.
    random.seed()
    sys.argv = [path]
    sys.excepthook = sys.__excepthook__
    main = sys.modules["__main__"] = types.ModuleType("__main__")
    vars(main).update(__builtins__=builtins, __file__=path, __cached__=None)
    # The source is in no file, so tracebacks and `inspect` find it here.
    linecache.cache[path] = (len(source), None, source.splitlines(True), path)
    agreement.restore_asyncio(end)
    agreement.restore_sleep()
    agreement.hide_pyodide()
    refusals.guard(path, may_write, end)
    sys.addaudithook(silence_pyodide)
    try:
        code = compile(source, path, "exec")
    except SyntaxError as error:
        sys.last_exc = error
        return lambda: None
    with warnings.catch_warnings(action="ignore"):
        refusals.refuse_names(ast.parse(source), end)
    return functools.partial(exec, code, vars(main))


def silence_pyodide(event, args):
    """Leaves an uncaught error in `sys.last_exc`, for `finish` to report."""
    if event == "sys.excepthook":
        raise RuntimeError


def finish(path, end):
    """Ends the example as Python would, then calls `end(ending, cause)`."""
    outcome = report(getattr(sys, "last_exc", None), path)
    atexit._run_exitfuncs()
    agreement.finalize_objects()
    for stream in stdout, stderr:
        if not stream.closed:
            stream.flush()
    end(*outcome)


def report(error, path):
    if error is None:
        return ("finished",)
    # The example may have replaced what the report needs.
    restore_builtins()
    if isinstance(error, MemoryError):
        return ("heap",)
    if isinstance(error, SystemExit):
        return exit_outcome(error.code)
    if sys.excepthook is sys.__excepthook__:
        stderr.write(own_traceback(error, path))
    else:
        sys.excepthook(type(error), error, error.__traceback__)
    # The reader's own Python might find the module, so this is no lesson.
    if isinstance(error, ModuleNotFoundError) and error.name:
        return "import", error.name
    if isinstance(error, OverflowError) and "to C " in str(error):
        return "unsupported", "a length or an index exceeds WebAssembly's 32 bits"
    return ("uncaught",)


def exit_outcome(code):
    if code is None or code == 0:
        return ("finished",)
    if not isinstance(code, int):
        stderr.write(f"{code}\n")
        code = 1
    return "exit", f"code {code}"


def own_traceback(error, path):
    """The usual report, without the frames of this file and the library."""
    report = traceback.TracebackException.from_exception(error)
    parts = [report]
    for part in parts:
        part.stack[:] = [f for f in part.stack if f.filename == path]
        linked = [part.__cause__, part.__context__, *(part.exceptions or [])]
        parts.extend(other for other in linked if other is not None)
    return "".join(report.format())


# No collection need visit the objects of the snapshot.
gc.freeze()
